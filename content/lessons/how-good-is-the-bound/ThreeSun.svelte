<!-- @component Six paths on a star whose graph is the 3-sun, before and after the transformation. -->
<script lang="ts">
  import { THREE_SUN } from '#core/examples/hosts';
  import { mostBendsOf } from '#core/paths/grid-path';
  import { copiedPaths } from '#core/paths/host';
  import { epgModel } from '#core/paths/transformation';
  import { hostLayout } from '#core/scene/paths/layout';
  import type { GraphKind } from '#core/scene/paths/meeting';
  import { counted, say, stress } from '#core/scene/sentence';
  import Choice from '#ui/common/Choice.svelte';
  import ModelAndGraph from '#ui/paths/ModelAndGraph.svelte';
  import { SUN_ORDER, SUN_TAGS } from './sun';

  const layout = hostLayout(THREE_SUN, epgModel(THREE_SUN), SUN_TAGS);
  let kind = $state<GraphKind>('VPT');
</script>

<ModelAndGraph
  {layout}
  {kind}
  order={SUN_ORDER}
  look={kind === 'VPT' ? { shown: copiedPaths(THREE_SUN) } : { ground: 'grid' }}
  sentence={() =>
    kind === 'VPT'
      ? say`A, B and C run from leaf to leaf. X, Y and Z are single leaves, and each lies on two of the long paths.`
      : say`The transformation gives the same graph on the grid, with at most ${stress('bend', counted(mostBendsOf(layout.paths), 'bend'))} on a path.`}
>
  {#snippet tools()}
    <Choice
      label="Model"
      options={[
        ['VPT', 'On the tree'],
        ['EPG', 'On the grid'],
      ]}
      bind:value={kind}
    />
  {/snippet}
</ModelAndGraph>
