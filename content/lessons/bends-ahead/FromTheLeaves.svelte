<!-- @component Steps through the values of any tree, from its leaves inwards. -->
<script lang="ts">
  import { atStep, storylineOf } from '#core/entries/stories';
  import OtherTree from '#ui/common/OtherTree.svelte';
  import Player from '#ui/player/Player.svelte';
  import { fromTheLeaves, TWIG } from './from-the-leaves';

  let example = $state.raw(TWIG);
  let stop = $state.raw(atStep(0));

  const storyline = $derived(storylineOf(fromTheLeaves(example)));
</script>

<Player {storyline} bind:stop subject={example} cell={76} label="Values worked out from the leaves inwards">
  {#snippet tools()}
    <OtherTree
      size={12}
      drawn="any"
      onchange={(other) => {
        example = other ?? TWIG;
        stop = atStep(0);
      }}
    />
  {/snippet}
</Player>
