<!-- @component One student's answer to one problem, on its drawing. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { problemsFor, type Assignment } from '#core/homework/assignment';
  import type { StudentMarks } from '#core/homework/marking';
  import type { SetProblem } from '#core/homework/problem-set';
  import { resumedAttempt } from '#core/homework/work';
  import { counted } from '#core/scene/sentence';
  import Say from '#ui/common/Say.svelte';
  import Exercise from '#ui/exercise/Exercise.svelte';

  interface Props {
    assignment: Assignment;
    marked: StudentMarks;
    index: number;
    onclose: () => void;
  }

  const { assignment, marked, index, onclose }: Props = $props();

  let dialog: HTMLDialogElement;
  let set = $state.raw<SetProblem>();
  const { work } = $derived(marked.marks[index]);

  onMount(async () => {
    set = (await problemsFor(assignment, marked.student))[index];
    dialog.showModal();
  });
</script>

<dialog bind:this={dialog} aria-labelledby="answer-title" {onclose}>
  <form method="dialog" class="titlebar">
    <h2 id="answer-title"><bdi>{marked.student}</bdi>, problem {index + 1}</h2>
    <span class="row hint">{counted(work.tries, 'try', 'tries')}, {counted(work.hints, 'hint')}</span>
    <button>Close</button>
  </form>
  {#if set}
    {@const { problem } = set}
    <Exercise {problem} resumed={resumedAttempt(problem, { ...work, draft: work.checked.at(-1) })} isClosed />
    <details>
      <summary>A solution</summary>
      {#each problem.worked as sentence, i (i)}<p><Say {sentence} /></p>{/each}
    </details>
  {/if}
</dialog>

<style>
  dialog {
    width: min(52rem, 100vw);
    padding: 0 var(--gutter) 0.5rem;
    border: 1px solid var(--faint);
    border-radius: 0.6rem;
    background: var(--paper);
    color: inherit;
  }
  h2 {
    margin: 0;
    font-size: 1.2rem;
    overflow-wrap: anywhere;
  }
</style>
