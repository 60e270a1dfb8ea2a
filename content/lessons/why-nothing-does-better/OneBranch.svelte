<!-- @component The reader turns branches to lower the bends ahead of one edge, and finds a floor. -->
<script lang="ts">
  import { ahead, pathAhead, valuesOf } from '#core/bends/ahead';
  import { leastAhead, leastValues } from '#core/bends/linear';
  import { M1, PAPER_TREE as tree, paperEdge } from '#core/examples/paper';
  import { modelOfDrawing, type Drawing } from '#core/grid/drawing';
  import { afterSwing } from '#core/grid/rearrange';
  import { swingable } from '#core/scene/by-hand';
  import { pathMarks } from '#core/scene/marks';
  import { counted, say, stress } from '#core/scene/sentence';
  import { branch } from '#core/tree/walk';
  import Choice from '#ui/common/Choice.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import SwingStage from '#ui/stage/SwingStage.svelte';
  import { name, pairScene, written } from './pair-scene';

  const PAIRS = ['gi', 'cb', 'gc'].map(([p, v]) => paperEdge(p, v));
  const least = leastValues(tree);
  let pair = $state.raw(PAIRS[0]);
  let kept = $state.raw(M1);
  let preview = $state.raw<Drawing>();
  const drawing = $derived(preview ?? kept);
  const handle = $derived(swingable(tree, pair[0]));

  const model = $derived(modelOfDrawing(tree, drawing));
  const values = $derived(valuesOf(model));
  const bends = $derived(ahead(model, values, ...pair));
  const scene = $derived(
    pairScene(drawing, pair, {
      marks: pathMarks(drawing, pathAhead(model, values, ...pair), 'focus'),
      // The edge with the arrow stays as it is: it has a hinge, so that nothing is swung on to it, but is no button.
      vertex: (v) => (v === pair[1] ? { hinge: pair[0] } : branch(tree, ...pair).includes(v) ? handle(v) : {}),
    }),
  );
  const advice = $derived(
    bends > leastAhead(tree, least, ...pair)
      ? 'Fewer will do. Drag a branch beyond the arrow round its vertex.'
      : stress('witness', 'No drawing has fewer. Can you see why?'),
  );
</script>

<Panel
  sentence={say`From ${name(pair[0])} through ${name(pair[1])}: ${stress('focus', `${counted(bends, 'bend')} ahead`)}. ${advice}`}
>
  <SwingStage
    {scene}
    cell={66}
    steady
    onpreview={(swing) => (preview = swing && afterSwing(tree, kept, swing))}
    onswing={(swing) => (kept = afterSwing(tree, kept, swing))}
  />
  {#snippet controls()}
    <Choice
      label="Pair"
      options={PAIRS.map((option) => [option, written(option)] as const)}
      bind:value={() => pair, (chosen) => ([pair, kept] = [chosen, M1])}
    />
    <button type="button" onclick={() => (kept = M1)}>Start again</button>
  {/snippet}
</Panel>
