<!-- @component One student's way through an assignment: each problem in turn, and then the end. -->
<script lang="ts">
  import { tick, untrack, type Snippet } from 'svelte';
  import type { Happening } from '#core/exercises/standing';
  import type { Assignment } from '#core/homework/assignment';
  import type { SetProblem } from '#core/homework/problem-set';
  import {
    afterChange,
    afterCheck,
    afterHint,
    isClosed,
    resumedAttempt,
    wasChecked,
    type Work,
  } from '#core/homework/work';
  import { counted, say, type Sentence } from '#core/scene/sentence';
  import Exercise from '#ui/exercise/Exercise.svelte';
  import type { Keeper } from './keeper';

  interface Props {
    assignment: Assignment;
    problems: readonly SetProblem[];
    keeper: Keeper;
    /** How to hand the work in. */
    ending: Snippet;
  }

  const { assignment, problems, keeper, ending }: Props = $props();

  let kept = $state.raw(untrack(() => keeper.load()));
  const { value: work, warning } = $derived(kept);
  const openFrom = (first: number): number => {
    const open = work.findIndex((one, i) => i >= first && !isClosed(assignment, one));
    return open < 0 ? work.length : open;
  };
  /** Past the last problem lies the end. */
  let index = $state(openFrom(0));
  let heading: HTMLElement;
  /** Counts the times that another tab has tried the problem on show. */
  let overtaken = $state(0);
  const right = $derived(work.filter((one) => one.right).length);
  const open = $derived(work.filter((one) => !isClosed(assignment, one)).length);

  /** Another tab may have used a try meanwhile. Says whether the problem on show is still as this tab knew it. */
  function catchUp(): boolean {
    const tries = work[index]?.tries;
    kept = keeper.load();
    const isUnchanged = work[index]?.tries === tries;
    if (!isUnchanged) overtaken++;
    return isUnchanged;
  }

  function change(next: (before: Work) => Work): void {
    kept = keeper.update((all) => all.with(index, next(all[index])));
  }

  function keepDraft(answer: unknown): void {
    if (catchUp()) change((before) => afterChange(assignment, before, problems[index].problem.claimOf(answer)));
  }

  function record(happening: Happening, answer: unknown): Sentence | undefined {
    if (typeof happening === 'string') {
      change(afterHint);
      return undefined;
    }
    // If the other tab has closed the problem, its answer is shown in place of this one, which does not count.
    catchUp();
    const claim = problems[index].problem.claimOf(answer);
    const isRepeat = wasChecked(work[index], claim);
    change((before) => afterCheck(assignment, before, claim, happening));
    if (happening.right) return undefined;
    if (!happening.mistake) return say`That has not used a try.`;
    return isRepeat ? say`You have checked this answer before, so it has not used another try.` : undefined;
  }

  async function goTo(wanted: number): Promise<void> {
    index = wanted;
    await tick();
    heading.focus();
  }

  function standingOf(one: Work): string {
    if (one.right) return 'right';
    if (isClosed(assignment, one)) return 'no tries left';
    if (assignment.tries > 0) return `${counted(assignment.tries - one.tries, 'try', 'tries')} left`;
    return one.tries > 0 ? `${counted(one.tries, 'try', 'tries')} so far` : 'not tried';
  }
</script>

<svelte:window onfocus={catchUp} onstorage={catchUp} />

<nav class="row" aria-label="Problems">
  {#each work as one, i (i)}
    <button
      type="button"
      class={{ ticked: one.right, spent: !one.right && isClosed(assignment, one) }}
      aria-label="Problem {i + 1}, {standingOf(one)}"
      aria-pressed={i === index}
      onclick={() => goTo(i)}
    >
      {i + 1}
    </button>
  {/each}
  <button type="button" aria-pressed={index === work.length} onclick={() => goTo(work.length)}>Finish</button>
</nav>
{#if warning}<p class="notice refusal" role="alert">{warning}</p>{/if}

<h2 tabindex="-1" bind:this={heading}>
  {#if index < work.length}
    {index + 1}. {problems[index].title} <small>{standingOf(work[index])}</small>
  {:else}
    {right} of {work.length} right
  {/if}
</h2>
{#if index < work.length}
  {#key `${index} ${overtaken}`}
    <Exercise
      problem={problems[index].problem}
      resumed={untrack(() => resumedAttempt(problems[index].problem, work[index]))}
      hintsTaken={work[index].hints}
      offers={assignment.hints ? ['hint'] : []}
      isClosed={isClosed(assignment, work[index])}
      onhappening={record}
      onchange={keepDraft}
    >
      {#snippet more()}
        <button
          type="button"
          class={{ primary: isClosed(assignment, work[index]) }}
          onclick={() => goTo(openFrom(index + 1))}
        >
          {isClosed(assignment, work[index]) ? 'Go on' : 'Skip'}
        </button>
      {/snippet}
    </Exercise>
  {/key}
{:else}
  {#if open > 0}
    <p>{counted(open, 'problem is', 'problems are')} still open. Only answers that you have checked count.</p>
  {/if}
  {@render ending()}
{/if}

<style>
  h2 {
    margin-block: 0.8rem 0.4rem;
    font-size: 1.2rem;
  }
  small {
    color: var(--faint);
    font: 0.95rem var(--sans);
  }
  .spent {
    text-decoration: line-through;
  }
</style>
