<!-- @component An assignment as a student meets it: by a link, or inside a course system. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { problemsFor, readAssignment, writeAssignment, type Assignment } from '#core/homework/assignment';
  import { gradeHandIn, MOST_FILE_BYTES, readHandIn } from '#core/homework/hand-in';
  import { sizeOf, type SetProblem } from '#core/homework/problem-set';
  import { LONGEST_NAME, studentKey } from '#core/homework/student-name';
  import { furtherWork, type Work } from '#core/homework/work';
  import { counted } from '#core/scene/sentence';
  import { Refusal } from '#core/tree/refusal';
  import { hasLink, showInAddress } from '#ui/common/address';
  import { Latest } from '#ui/common/latest';
  import { prepareMotion } from '#ui/stage/animator';
  import CourseEnding from './CourseEnding.svelte';
  import FileEnding from './FileEnding.svelte';
  import { keepInBrowser, lastStudent } from './in-browser';
  import { CourseKeeper, enterCourse } from './in-course.svelte';
  import type { Keeper } from './keeper';
  import Sitting from './Sitting.svelte';

  /** `packaged` is the assignment of a SCORM package, which has no link. */
  const { packaged }: { packaged?: string } = $props();

  const latest = new Latest();
  let assignment = $state.raw<Assignment>();
  let sitting = $state.raw<{ assignment: Assignment; keeper: Keeper; problems: readonly SetProblem[] }>();
  let refusal = $state('');
  let name = $state('');
  let isReady = $state(false);
  let isInCourse = $state(false);
  const course = $derived(sitting?.keeper instanceof CourseKeeper ? sitting.keeper : undefined);

  async function begin(
    set: Assignment,
    student: string,
    keeperFor: (problems: readonly SetProblem[]) => Keeper,
  ): Promise<void> {
    const isLatest = latest.begin();
    const problems = await problemsFor(set, student);
    if (!isLatest()) return;
    assignment = set;
    sitting = { assignment: set, keeper: keeperFor(problems), problems };
    refusal = '';
  }

  /** `saved` is the work in a file, which is merged with whatever this browser has. */
  function beginInBrowser(set: Assignment, student: string, saved?: readonly Work[]): Promise<void> {
    return begin(set, student, (problems) => {
      const keeper = keepInBrowser(set, student, problems);
      keeper.update((work) => (saved ? work.map((here, i) => furtherWork(here, saved[i])) : work));
      return keeper;
    });
  }

  function open(): void {
    latest.cancel();
    assignment = undefined;
    sitting = undefined;
    refusal = '';
    isReady = true;
    if (!packaged && !hasLink()) {
      refusal = 'Open the link that your teacher gave you to see your assignment here.';
      return;
    }
    try {
      assignment = readAssignment(packaged ?? location.hash);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusal = error.message;
      return;
    }
    const set = assignment;
    // All the code that the problems need is fetched now, so that a lost connection cannot stop the student later.
    void problemsFor(set, '');
    void prepareMotion();
    const entry = packaged ? enterCourse() : undefined;
    isInCourse = entry !== undefined;
    const student = entry ? undefined : lastStudent(set);
    if (entry)
      void begin(set, entry.student, (problems) => new CourseKeeper(entry.scorm, entry.student, set, problems));
    if (student) void beginInBrowser(set, student);
  }

  function start(event: SubmitEvent): void {
    event.preventDefault();
    if (assignment && studentKey(name, assignment.version)) void beginInBrowser(assignment, name.trim());
    else refusal = 'Type your name or number first.';
  }

  async function reopen(input: HTMLInputElement): Promise<void> {
    const [file] = input.files ?? [];
    if (!file) return;
    try {
      const handIn = readHandIn(new Uint8Array(await file.slice(0, MOST_FILE_BYTES + 1).arrayBuffer()));
      const link = writeAssignment(handIn.assignment);
      if (assignment && link !== writeAssignment(assignment))
        throw new Refusal(
          'option',
          'answers another assignment than this link sets. Open that one’s link, and choose the file there.',
        );
      const { student, problems } = await gradeHandIn(handIn);
      await beginInBrowser(
        handIn.assignment,
        student,
        problems.map(({ work }) => work),
      );
      if (!packaged) showInAddress(link);
      if (problems.some(({ fault }) => fault))
        refusal = `Some answers in ${file.name} could not be read. The others are here.`;
    } catch (error) {
      refusal = `${file.name} ${error instanceof Refusal ? error.message : 'could not be opened.'}`;
    }
    input.value = '';
  }

  onMount(open);
</script>

<svelte:window onhashchange={() => !packaged && hasLink() && open()} />

{#snippet reopening()}
  <label class="stacked reopen">
    Did you begin on another device? Choose the hand-in file that you saved there, and go on from it.
    <input type="file" onchange={({ currentTarget }) => reopen(currentTarget)} />
  </label>
{/snippet}

<div class="assignment">
  <div class="titlebar">
    <h1>{assignment?.title || 'Assignment'}</h1>
    {#if sitting && !isInCourse}
      <span class="row">
        <bdi>{sitting.keeper.student}</bdi>
        <button type="button" onclick={() => (sitting = undefined)}>Not you?</button>
      </span>
    {/if}
  </div>
  {#if refusal}<p class="notice refusal" role="alert">{refusal}</p>{/if}
  {#if course?.status.isReadOnly}
    <p class="notice">
      Your course system has opened this for a look only. Nothing that you do here is saved or counted.
    </p>
  {:else if course?.status.isUnsent}
    <p class="notice refusal" role="alert">
      Your course system may not have your latest answers. Check your connection before you leave.
      <button type="button" onclick={() => course.sendAgain()}>Send them again</button>
    </p>
  {/if}
  {#if sitting}
    {@const { assignment: set, keeper } = sitting}
    {#key sitting}
      <Sitting {...sitting}>
        {#snippet ending()}
          {#if course}
            <CourseEnding {course} />
          {:else}
            <FileEnding assignment={set} {keeper} />
            {@render reopening()}
          {/if}
        {/snippet}
      </Sitting>
    {/key}
  {:else if assignment && !isInCourse}
    <p>
      {counted(sizeOf(assignment), 'problem')}, with {assignment.tries > 0
        ? counted(assignment.tries, 'try', 'tries')
        : 'any number of tries'} at each.
      {assignment.hints ? 'You may take hints.' : 'There are no hints.'} Your teacher will see your answers, and how many
      tries{assignment.hints ? ' and hints' : ''} you took. Your work stays in this browser until you hand it in, so you can
      leave and come back.
    </p>
    <form class="row" onsubmit={start}>
      <label class="stacked">
        Your name or number, as your teacher knows it. It decides which problems you get.
        <input type="text" required pattern=".*\S.*" maxlength={LONGEST_NAME} autocomplete="off" bind:value={name} />
      </label>
      <button type="submit" class="primary">Start</button>
    </form>
  {/if}
  {#if isReady && !sitting && !isInCourse}{@render reopening()}{/if}
</div>

<style>
  .assignment {
    --beside-stage: 25rem;
    max-width: 52rem;
    margin-inline: auto;
    overflow-wrap: anywhere;
  }
  .reopen {
    margin-top: 1.5rem;
    color: var(--faint);
  }
  .reopen input {
    min-width: 0;
    max-width: 100%;
  }
  form {
    align-items: end;
  }
</style>
