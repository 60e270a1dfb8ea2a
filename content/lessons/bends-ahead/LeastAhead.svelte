<!-- @component The same edge in M1 and in M2, against the least that any model can do. -->
<script lang="ts">
  import { leastAhead, leastValues } from '#core/bends/linear';
  import { M1, M2, PAPER_TREE as tree, paperEdge } from '#core/examples/paper';
  import { boxOf } from '#core/grid/drawing';
  import { aheadMarks } from '#core/scene/reasons';
  import { counted, namesIn, say, stress } from '#core/scene/sentence';
  import { frameAround } from '#core/scene/tree-scene';
  import EdgePicker from './EdgePicker.svelte';
  import { lookingScene, valueIn } from './looking';

  const name = namesIn(tree);
  const leastOfTree = leastValues(tree);
  const VERDICTS = [
    'Neither of these reaches it.',
    'Only the first reaches it.',
    'Only the second reaches it.',
    'Both reach it.',
  ];
  let edge = $state.raw(paperEdge('b', 'c'));

  const [p, v] = $derived(edge);
  const least = $derived(leastAhead(tree, leastOfTree, p, v));
  const [first, second] = $derived([M1, M2].map((drawing) => valueIn(drawing, edge)));
  const pictures = $derived(
    [M1, M2].map((drawing, i) => ({
      scene: lookingScene(drawing, edge, {
        marks: aheadMarks(tree, drawing, p, v),
        frame: frameAround(boxOf(drawing), 0, 5.3),
      }),
      title: `${['First', 'Second'][i]} model: ${counted([first, second][i], 'bend')} ahead`,
    })),
  );
  const verdict = $derived(VERDICTS[Number(first === least) + 2 * Number(second === least)]);
</script>

<EdgePicker
  bind:edge
  {pictures}
  sentence={say`From ${stress('picked', name(p))} towards ${name(v)}, ${stress('witness', `the least over all models is ${least}`)}. ${verdict}`}
/>
