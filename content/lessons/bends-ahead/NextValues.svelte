<!-- @component How the value of the picked edge follows from the values at its far end. -->
<script lang="ts">
  import { M1, PAPER_TREE as tree, paperEdge } from '#core/examples/paper';
  import { namesIn, say, stress } from '#core/scene/sentence';
  import EdgePicker from './EdgePicker.svelte';
  import { lookingScene } from './looking';
  import { oneStep } from './one-step';

  const name = namesIn(tree);
  let edge = $state.raw(paperEdge('b', 'c'));

  const { marks, working } = $derived(oneStep(edge));
</script>

<EdgePicker
  bind:edge
  pictures={[{ scene: lookingScene(M1, edge, { marks }) }]}
  sentence={say`From ${stress('picked', name(edge[0]))} towards ${name(edge[1])}: ${working}`}
/>
