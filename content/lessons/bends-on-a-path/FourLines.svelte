<!-- @component Neighbours are added to one vertex until its grid lines run out. -->
<script lang="ts">
  import type { Heading } from '#core/entries/drawings';
  import { slotOfGhost } from '#core/entries/scenes';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import { withFifth, withNeighbours } from './four-lines';

  let taken = $state.raw<readonly Heading[]>([2]);
  let triesFifth = $state(false);

  const { scene, sentence } = $derived(triesFifth ? withFifth(taken) : withNeighbours(taken));

  function addAnywhere(): void {
    const free = [0, 1, 2, 3].find((heading) => !taken.includes(heading));
    if (free === undefined) triesFifth = true;
    else taken = [...taken, free];
  }
</script>

<Panel {sentence} --sentence-lines="0">
  <Stage {scene} onvertex={(ghost) => (taken = [...taken, slotOfGhost(ghost).heading])} />
  {#snippet controls()}
    <button type="button" class="primary" onclick={addAnywhere}>Add a neighbour</button>
    <button
      type="button"
      onclick={() => {
        taken = [2];
        triesFifth = false;
      }}
    >
      Start again
    </button>
  {/snippet}
</Panel>
