<!-- @component Goes last among a figure's controls. It says when the puzzle is solved, and offers a hint after vain tries. -->
<script lang="ts">
  import type { Sentence } from '#core/scene/sentence';
  import Say from './Say.svelte';
  import { recordInLesson, RIGHT_ANSWER, WRONG_ANSWER } from './solved';

  interface Props {
    solved: boolean;
    /** Moves or picks so far that did not solve it. */
    tries: number;
    /** The figure now shows an answer of the reader's that is wrong. A move on the way to an answer is none. */
    isWrong?: boolean;
    /** It may change with the state of the figure. */
    hint: Sentence;
    /** The tries after which the hint is offered. */
    patience?: number;
    /** The figure's plates solve it. A reader who is still stuck after the hint may see them. */
    hasSolution?: boolean;
  }

  const { solved, tries, isWrong = false, hint, patience = 3, hasSolution = false }: Props = $props();

  let root: HTMLElement;
  let showsHint = $state(false);
  let showsSolution = $state(false);

  $effect(() => {
    if (isWrong) recordInLesson(root, WRONG_ANSWER);
  });

  $effect(() => {
    if (!solved) return;
    recordInLesson(root, RIGHT_ANSWER);
    showsHint = false;
    showsSolution = false;
  });

  function toggleHint(): void {
    showsHint = !showsHint;
    recordInLesson(root, 'hint');
  }
</script>

<span
  class={['puzzle', { hinting: showsHint }]}
  role="status"
  data-task
  data-solved={solved || undefined}
  bind:this={root}
>
  {#if solved}
    <b class="tone-fresh ticked">Solved</b>
  {:else if tries >= patience || showsHint}
    <button type="button" aria-expanded={showsHint} onclick={toggleHint}> Hint </button>
    {#if showsHint}
      <span><Say sentence={hint} /></span>
      {#if hasSolution}
        <button
          type="button"
          class="unfolds-plates"
          aria-expanded={showsSolution}
          onclick={() => (showsSolution = !showsSolution)}
        >
          Solution
        </button>
      {/if}
    {/if}
  {/if}
</span>

<style>
  .puzzle {
    display: flex;
    flex-wrap: wrap;
    gap: 0.2rem 0.6rem;
    align-items: center;
  }
  .hinting {
    width: 100%;
  }
  button {
    flex: none;
  }
  .hinting > span {
    flex: 1 1 12rem;
  }
  /* On a slide, the next click shows the plates. */
  :global(.on-screen) .unfolds-plates {
    display: none;
  }
</style>
