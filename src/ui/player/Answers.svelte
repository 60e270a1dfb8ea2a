<!-- @component The answers to the open prediction. -->
<script lang="ts">
  import type { Question } from '#core/story/run/questions';
  import { useFigure } from '#ui/common/figure.svelte.ts';
  import Say from '#ui/common/Say.svelte';

  const { question, onanswer }: { question: Question; onanswer: (option?: number) => void } = $props();

  const figure = useFigure();

  let group: HTMLElement;

  function answer({ detail: clickCount }: MouseEvent, option?: number): void {
    // The second click of a double click on Next may land here, and is no answer.
    if (clickCount > 1) return;
    // The buttons go once the question is settled, and the keys must stay with the player.
    group.closest<HTMLElement>('.player')?.focus({ preventScroll: true });
    onanswer(option);
  }
</script>

<span class="answers" role="group" aria-label="Your prediction" bind:this={group}>
  {#each question.options ?? [] as option, i (i)}
    <button type="button" class="primary" onclick={(event) => answer(event, i)}><Say sentence={option} /></button>
  {:else}
    <span class="hint">Pick a vertex above.</span>
  {/each}
  {#if figure.viewing === 'reading'}<button type="button" class="quiet" onclick={answer}>Show me</button>{/if}
</span>

<style>
  .answers {
    flex-wrap: nowrap;
  }
  .hint {
    flex: 1;
  }
  .primary {
    flex: 1;
    padding-inline: 0.3rem;
    overflow-wrap: anywhere;
  }
</style>
