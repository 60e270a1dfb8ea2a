<!-- @component Wires that share a track must lie on different layers: the graph says which. -->
<script lang="ts">
  import { epgGraph, hasPair } from '#core/paths/graphs';
  import { called, gridLayout } from '#core/scene/paths/layout';
  import { listOf, say, type Sentence } from '#core/scene/sentence';
  import Choice from '#ui/common/Choice.svelte';
  import ModelAndGraph from '#ui/paths/ModelAndGraph.svelte';
  import { BOARD, WIRES } from './grid-models';

  const layout = gridLayout(WIRES, BOARD);
  const conflicts = epgGraph(WIRES);
  // Each wire goes on the first layer that has room for it.
  const layers: number[][] = [];
  for (const wire of WIRES.keys()) {
    const roomy = layers.find((others) => others.every((other) => !hasPair(conflicts, [other, wire])));
    if (roomy) roomy.push(wire);
    else layers.push([wire]);
  }

  let lit = $state.raw<number[]>();
  const sentence = (): Sentence =>
    lit
      ? say`${listOf(lit.map((wire) => called(layout.tags[wire])))} fit on one layer. They may cross or touch at a point, but they share no grid edge.`
      : say`The graph joins two wires when they need the same grid edge. Joined wires must go on different layers.`;
</script>

<ModelAndGraph {layout} kind="EPG" {sentence} look={{ lit }}>
  {#snippet tools()}
    <Choice
      label="Wires shown"
      options={[[undefined, 'All wires'], ...layers.map((wires, i) => [wires, `Layer ${i + 1}`] as const)]}
      bind:value={lit}
    />
  {/snippet}
</ModelAndGraph>
