<!-- @component The reader builds a tree in an order of their own, and the sequence S is written out. -->
<script lang="ts">
  import type { Vertex } from '#core/entries/trees';
  import OtherTree from '#ui/common/OtherTree.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import { sequenceFrame, TO_BUILD } from './sequence';

  let example = $state.raw(TO_BUILD);
  let built = $state.raw<readonly Vertex[]>([0, 1]);
  const { scene, sentence } = $derived(sequenceFrame(example, built));
</script>

<Panel {sentence}>
  <Stage {scene} cell={62} subject={example} onvertex={(v) => (built = [...built, v])} />
  {#snippet controls()}
    <button type="button" onclick={() => (built = [])}>Start again</button>
    <OtherTree
      size={9}
      drawn="best"
      onchange={(other = TO_BUILD) => {
        example = other;
        built = [];
      }}
    />
  {/snippet}
</Panel>
