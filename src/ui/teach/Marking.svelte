<!-- @component Marks a class's hand-in files. They are read in this browser, and go nowhere. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { readAssignment, writeAssignment, type Assignment } from '#core/homework/assignment';
  import { byPopularity, commonMistakes, notesOn, type StudentMarks } from '#core/homework/marking';
  import { marksCsv } from '#core/homework/marks-csv';
  import { sizeOf } from '#core/homework/problem-set';
  import { filesThatCount, groupsOfFiles, usualChoice, type FileChoice } from '#core/homework/rival-files';
  import { counted } from '#core/scene/sentence';
  import { hasLink, showInAddress } from '#ui/common/address';
  import { download } from '#ui/common/download';
  import { ClassMarking } from './class-marking.svelte';
  import { chosenFiles, droppedFiles, readClassFiles, type BroughtFile } from './dropped-files';
  import GradebookFiller from './GradebookFiller.svelte';
  import MarksTable from './MarksTable.svelte';
  import RivalFiles from './RivalFiles.svelte';

  const MISTAKES_SHOWN = 6;
  const byName = new Intl.Collator('en', { numeric: true });

  const marking = new ClassMarking();
  /** Under the last file of each group, so that a group which gains a file is asked about afresh. */
  const choices = new SvelteMap<StudentMarks | undefined, FileChoice>();
  let link = $state('');
  let refusal = $state('');
  let isReady = $state(false);
  const { assignment, marked, files, done } = $derived(marking);
  const groups = $derived(groupsOfFiles(marked.students));
  const rivalGroups = $derived(groups.filter(({ length }) => length > 1));
  const students = $derived(
    groups
      .flatMap((group) => filesThatCount(group, choiceIn(group)))
      .sort((a, b) => byName.compare(a.student, b.student)),
  );
  const notes = $derived(
    marked.students.flatMap((one) => notesOn(one).map((note) => ({ student: one.student, note }))),
  );
  const otherAssignments = $derived(byPopularity(marked.setAside.flatMap((file) => file.assignment ?? [])));
  const mistakes = $derived(assignment ? commonMistakes(assignment, students).slice(0, MISTAKES_SHOWN) : []);

  function choiceIn(group: readonly StudentMarks[]): FileChoice {
    return choices.get(group.at(-1)) ?? usualChoice(group);
  }

  function nameOf(set: Assignment): string {
    return `${set.title || 'Assignment'}: ${counted(sizeOf(set), 'problem')}`;
  }

  function open(text: string): void {
    try {
      marking.choose(readAssignment(text));
      refusal = '';
    } catch (error) {
      refusal = (error as Error).message;
    }
  }

  function openTyped(event: SubmitEvent): void {
    event.preventDefault();
    open(link);
  }

  async function take(bringing: readonly BroughtFile[] | Promise<readonly BroughtFile[]>): Promise<void> {
    try {
      const brought = await readClassFiles(await bringing);
      const [first] = brought;
      const cause = first && 'reason' in first ? ` ${first.path} ${first.reason}` : '';
      refusal = marking.add(brought) ? '' : `No hand-in file was found, so there is nothing to mark.${cause}`;
    } catch {
      refusal = 'That folder could not be read. Choose it with the button instead.';
    }
  }

  function takeChosen({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    void take(chosenFiles(input));
    input.value = '';
  }

  function takeDropped(event: DragEvent): void {
    // The gradebook's own input takes what is dropped on it.
    if (!event.dataTransfer?.files.length || (event.target as Element).matches('input[accept]')) return;
    event.preventDefault();
    void take(droppedFiles(event.dataTransfer));
  }

  $effect(() => assignment && showInAddress(writeAssignment(assignment)));

  onMount(() => {
    if (hasLink()) open(location.hash);
    isReady = true;
  });
</script>

<svelte:window
  onhashchange={() => hasLink() && open(location.hash)}
  ondragover={(event) => event.dataTransfer?.types.includes('Files') && event.preventDefault()}
  ondrop={takeDropped}
/>

{#if assignment}<h2>{nameOf(assignment)}</h2>{/if}
{#if isReady}<div class="drop">
    <label class="stacked">
      Drop the class’s files anywhere on this page, or choose them. The ZIP from Moodle or Canvas will do, and you can
      add more later.
      <input type="file" multiple onchange={takeChosen} />
    </label>
    <label class="stacked">
      If you have unpacked the ZIP, drop or choose its folder.
      <input type="file" webkitdirectory onchange={takeChosen} />
    </label>
  </div>{/if}
{#if !assignment}
  <form onsubmit={openTyped}>
    <p>
      Each file says which assignment it answers. To be sure that it is the one that you set, you can give its link
      first.
    </p>
    <fieldset disabled={!isReady}>
      <label class="stacked">
        The link that you gave your students <input type="text" required spellcheck="false" bind:value={link} />
      </label>
      <div class="row"><button>Mark this assignment</button></div>
    </fieldset>
  </form>
{/if}
{#if refusal}<p class="notice refusal" role="alert">{refusal}</p>{/if}

<p class="row" role="status">
  {#if done < files.length}
    <progress aria-label="Files marked" max={files.length} value={done}></progress>
    Marking {counted(files.length, 'file')}…
  {:else if files.length > 0}
    {counted(students.length, 'student')} marked, and {counted(marked.setAside.length, 'file')} set aside.
  {/if}
</p>
{#each otherAssignments as { assignment: other, files: count } (other)}
  <p class="row">
    <span>
      {counted(count, 'file answers', 'files answer')} another assignment, “{nameOf(other)}”, with
      {other.tries > 0 ? counted(other.tries, 'try', 'tries') : 'any number of tries'} at each.
    </span>
    <button type="button" class={{ primary: students.length === 0 }} onclick={() => marking.choose(other)}>
      Mark that assignment
    </button>
  </p>
{/each}
{#if marked.setAside.length > 0}
  <ul class="notice refusal" aria-label="Files set aside">
    {#each marked.setAside as { file, reason }, i (i)}<li><b><bdi>{file}</bdi></b> {reason}</li>{/each}
  </ul>
{/if}
{#if notes.length > 0}
  <ul class="notice refusal" aria-label="Answers that could not be marked">
    {#each notes as { student, note }, i (i)}<li><b><bdi>{student}</bdi></b>: {note}</li>{/each}
  </ul>
{/if}

{#if rivalGroups.length > 0}
  <h2>Names with more than one file</h2>
  {#each rivalGroups as group (group[0])}
    <RivalFiles {group} choice={choiceIn(group)} onchoose={(choice) => choices.set(group.at(-1), choice)} />
  {/each}
{/if}

{#if assignment && students.length > 0}
  {@const set = assignment}
  {#if mistakes.length > 0}
    <h2>Commonest mistakes</h2>
    <ul class="mistakes">
      {#each mistakes as { title, mistake, students: count }, i (i)}<li>
          {counted(count, 'student')}
          {mistake} <span class="hint">({title})</span>
        </li>{/each}
    </ul>
  {/if}
  <div class="titlebar">
    <h2>Marks</h2>
    <button
      type="button"
      class="primary"
      onclick={() => download('marks.csv', new Blob([marksCsv(set, students)], { type: 'text/csv' }))}
    >
      Save as CSV
    </button>
  </div>
  <MarksTable {assignment} {students} />
  <h2>Fill in your gradebook</h2>
  {#key assignment}<GradebookFiller {assignment} {students} />{/key}
{/if}

<style>
  h2 {
    margin-block: 1.6rem 0.4rem;
    font-size: 1.25rem;
    overflow-wrap: anywhere;
  }
  .drop {
    display: grid;
    gap: 0.8rem;
    padding: 1.2rem;
    border: 2px dashed var(--faint);
    border-radius: 0.6rem;
  }
  .drop input {
    max-width: 100%;
    min-width: 0;
  }
  ul.notice {
    list-style: none;
    overflow-wrap: anywhere;
  }
  .mistakes {
    margin: 0;
  }
</style>
