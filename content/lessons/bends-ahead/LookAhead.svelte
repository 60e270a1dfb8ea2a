<!-- @component The most bends that lie ahead along the edge that the reader picks. -->
<script lang="ts">
  import { M1, PAPER_TREE as tree, paperEdge } from '#core/examples/paper';
  import { aheadMarks } from '#core/scene/reasons';
  import { counted, namesIn, say, stress } from '#core/scene/sentence';
  import { isLeaf } from '#core/tree/tree';
  import EdgePicker from './EdgePicker.svelte';
  import { lookingScene, valueIn } from './looking';

  const name = namesIn(tree);
  let edge = $state.raw(paperEdge('g', 'c'));

  const [p, v] = $derived(edge);
  const most = $derived(stress('focus', `${counted(valueIn(M1, edge), 'bend')} ahead`));
  const why = $derived(
    isLeaf(tree, v) ? 'The edge ends at a leaf.' : 'No path that starts this way has more than the one marked.',
  );
</script>

<EdgePicker
  bind:edge
  pictures={[{ scene: lookingScene(M1, edge, { marks: aheadMarks(tree, M1, p, v) }) }]}
  sentence={say`From ${stress('picked', name(p))} towards ${name(v)}: ${most}. ${why}`}
/>
