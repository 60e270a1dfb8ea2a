<!-- @component An intersection graph beside its model, to point into. It needs less room than the model does. -->
<script lang="ts">
  import type { ComparisonFrame } from '#core/story/paths/comparison';
  import Stage from '#ui/stage/Stage.svelte';
  import type { Pointing } from './pointing.svelte';

  const { frame, pointing }: { frame: Pick<ComparisonFrame, 'graph' | 'graphTitle'>; pointing: Pointing } = $props();
  const pick = (...ids: number[]): void => pointing.pick(ids);
  const isLarge = $derived(frame.graph.vertices.length > 6);
</script>

<div class={['graph', { large: isLarge }]}>
  <Stage
    scene={frame.graph}
    title={frame.graphTitle}
    speed={2}
    onvertex={pick}
    onedge={pick}
    onpoint={(ids) => pointing.point(ids)}
  />
</div>

<style>
  .graph {
    --share: 0.15 1 min(14rem, 30vw);
    /* It takes its height from the model beside it. */
    --stage-height: 0;
    --stage-least: 8rem;
    --stage-most: none;
    display: grid;
    box-shadow: -1px -1px var(--rule);
  }
  .large {
    --share: 0.4 1 min(16rem, 32vw);
    --stage-least: 10rem;
  }
  @media (max-width: 40rem) {
    .graph {
      --share: 1 1 19rem;
    }
  }
</style>
