<!-- @component A sentence. Its words are put in as text, never as markup. -->
<script lang="ts">
  import type { Sentence } from '#core/scene/sentence';

  const { sentence }: { sentence: Sentence } = $props();
</script>

{#each sentence as { text, italic, tone }, i (i)}{#if italic || tone}<span
      class={{ italic, stress: tone }}
      translate={italic ? 'no' : undefined}
      style:color={tone && `var(--${tone})`}
    >
      {text}
    </span>{:else}{text}{/if}{/each}
