<!-- @component The values at the picked vertex, in order. -->
<script lang="ts">
  import { centralVertices, type DrawnTree } from '#core/entries/trees';
  import OtherTree from '#ui/common/OtherTree.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import { JUNCTIONS, RANKED_AT, rankedAt } from './ranking';

  let example = $state.raw(JUNCTIONS);
  let v = $state(RANKED_AT[0]);

  const { scene, sentence } = $derived(rankedAt(example, v));

  function show(other?: DrawnTree): void {
    example = other ?? JUNCTIONS;
    v = other ? centralVertices(other.tree, 1)[0] : RANKED_AT[0];
  }
</script>

<Panel {sentence} --sentence-lines="1">
  <Stage {scene} cell={76} subject={example} onvertex={(picked) => (v = picked)} />
  {#snippet controls()}<OtherTree size={12} drawn="any" onchange={show} />{/snippet}
</Panel>
