<!-- @component One graph with a 2-bend and a 1-bend model. -->
<script lang="ts">
  import { bendsOfPath, mostBendsOf } from '#core/paths/grid-path';
  import { withBends } from '#core/scene/paths/bend-marks';
  import { gridLayout } from '#core/scene/paths/layout';
  import { counted, say, stress } from '#core/scene/sentence';
  import Choice from '#ui/common/Choice.svelte';
  import ModelAndGraph from '#ui/paths/ModelAndGraph.svelte';
  import { BOARD, ONE_BEND, TWO_BENDS } from './grid-models';

  const [first, second] = [TWO_BENDS, ONE_BEND].map((paths) => gridLayout(paths, BOARD));
  let layout = $state.raw(first);
  const most = $derived(mostBendsOf(layout.paths));
  const worst = $derived([...layout.paths.keys()].filter((path) => bendsOfPath(layout.paths[path]) === most));
</script>

<ModelAndGraph
  {layout}
  kind="EPG"
  dress={(scene) => worst.reduce((marked, path) => withBends(marked, layout, path), scene)}
  sentence={() =>
    say`${layout === first ? 'A model of the cycle on four vertices.' : 'Other paths, but the same graph.'} No path has more than ${stress('bend', counted(most, 'bend'))}.`}
>
  {#snippet tools()}
    <Choice
      label="Model"
      options={[
        [first, 'First model'],
        [second, 'Second model'],
      ]}
      bind:value={layout}
    />
  {/snippet}
</ModelAndGraph>
