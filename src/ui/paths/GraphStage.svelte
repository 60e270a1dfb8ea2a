<!-- @component An intersection graph beside its model. It needs less of the width than the model does. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Stage from '#ui/stage/Stage.svelte';

  const stage: ComponentProps<typeof Stage> = $props();
</script>

<div class="graph"><Stage {...stage} /></div>

<style>
  div.graph.graph {
    display: grid;
    flex: 0.15 1 min(14rem, 30vw);
    box-shadow: -1px -1px var(--rule);
  }
  /* It takes its height from the model beside it. */
  .graph :global(.stage > svg) {
    height: 0;
    min-height: min(13rem, 35vh);
    max-height: none;
  }
  @media (max-width: 40rem) {
    div.graph.graph {
      flex: 1 1 19rem;
    }
  }
</style>
