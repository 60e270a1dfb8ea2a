<!-- @component The answers to the open prediction. -->
<script lang="ts">
  import type { Question } from '#core/story/run/questions';
  import Say from '#ui/common/Say.svelte';

  const { question, onanswer }: { question: Question; onanswer: (option: number) => void } = $props();

  let group: HTMLElement;

  function answer(option: number): void {
    // The buttons go once the question is settled, and the keys must stay with the player.
    group.closest<HTMLElement>('.player')?.focus({ preventScroll: true });
    onanswer(option);
  }
</script>

<span class="answers" role="group" aria-label="Your prediction" bind:this={group}>
  {#each question.options ?? [] as option, i (i)}
    <button type="button" class="primary" onclick={() => answer(i)}><Say sentence={option} /></button>
  {:else}
    <span class="hint">Pick a vertex above. Next gives the answer away.</span>
  {/each}
</span>

<style>
  .answers {
    flex-wrap: nowrap;
  }
  button {
    flex: 1;
    padding-inline: 0.3rem;
    overflow-wrap: anywhere;
  }
</style>
