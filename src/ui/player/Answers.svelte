<!-- @component The answers to the open prediction. -->
<script lang="ts">
  import Say from '#ui/common/Say.svelte';
  import type { Quiz } from './quiz.svelte';

  const { quiz }: { quiz: Quiz } = $props();
</script>

<span class="answers" role="group" aria-label="Your prediction">
  {#each quiz.question?.options ?? [] as option, i (i)}
    <button type="button" aria-pressed={quiz.given === i} aria-disabled={!quiz.isOpen} onclick={() => quiz.answer(i)}>
      <Say sentence={option} />
    </button>
  {/each}
  <span class="hint">{quiz.isOpen ? 'Next reveals the answer.' : 'Next goes on.'}</span>
</span>
