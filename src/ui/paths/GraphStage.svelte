<!-- @component An intersection graph beside its model. It needs less of the width than the model does. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Stage from '#ui/stage/Stage.svelte';

  const stage: ComponentProps<typeof Stage> = $props();
</script>

<div class="graph"><Stage {...stage} /></div>

<style>
  .graph {
    --share: 0.15 1 min(14rem, 30vw);
    /* It takes its height from the model beside it. */
    --stage-height: 0;
    --stage-least: min(13rem, 35vh);
    --stage-most: none;
    display: grid;
    box-shadow: -1px -1px var(--rule);
  }
  @media (max-width: 40rem) {
    .graph {
      --share: 1 1 19rem;
    }
  }
</style>
