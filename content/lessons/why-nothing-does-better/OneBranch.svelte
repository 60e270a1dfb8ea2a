<!-- @component The reader turns branches to lower the bends ahead of one edge, and finds a floor. -->
<script lang="ts">
  import { ahead, pathAhead, valuesOf } from '#core/bends/ahead';
  import { leastAhead, leastValues } from '#core/bends/linear';
  import { M1, PAPER_TREE as tree, paperEdge } from '#core/examples/paper';
  import { modelOfDrawing } from '#core/grid/drawing';
  import { nextPairing } from '#core/grid/rearrange';
  import { pathMarks } from '#core/scene/marks';
  import { counted, say, stress } from '#core/scene/sentence';
  import { isLeaf } from '#core/tree/tree';
  import { branch } from '#core/tree/walk';
  import Choice from '#ui/common/Choice.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import { name, pairScene, written } from './pair-scene';

  const PAIRS = ['gi', 'cb', 'gc'].map(([p, v]) => paperEdge(p, v));
  const least = leastValues(tree);
  let pair = $state.raw(PAIRS[0]);
  let drawing = $state.raw(M1);

  const model = $derived(modelOfDrawing(tree, drawing));
  const values = $derived(valuesOf(model));
  const bends = $derived(ahead(model, values, ...pair));
  const scene = $derived(
    pairScene(drawing, pair, {
      marks: pathMarks(drawing, pathAhead(model, values, ...pair), 'focus'),
      vertex: (v) =>
        branch(tree, ...pair).includes(v) && !isLeaf(tree, v)
          ? { action: `Turn the branches at ${tree.labels[v]}` }
          : {},
    }),
  );
  const advice = $derived(
    bends > leastAhead(tree, least, ...pair)
      ? 'Fewer will do. Pick a vertex beyond the arrow to turn its branches.'
      : stress('witness', 'No drawing has fewer. Can you see why?'),
  );
</script>

<Panel
  sentence={say`From ${name(pair[0])} through ${name(pair[1])}: ${stress('focus', `${counted(bends, 'bend')} ahead`)}. ${advice}`}
>
  <Stage {scene} cell={66} steady onvertex={(v) => (drawing = nextPairing(tree, drawing, v))} />
  {#snippet controls()}
    <Choice
      label="Pair"
      options={PAIRS.map((option) => [option, written(option)] as const)}
      bind:value={() => pair, (chosen) => ([pair, drawing] = [chosen, M1])}
    />
    <button type="button" onclick={() => (drawing = M1)}>Start again</button>
  {/snippet}
</Panel>
