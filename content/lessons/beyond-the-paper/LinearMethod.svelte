<!-- @component The linear method on the paper's tree, a random tree or the reader's own. -->
<script lang="ts">
  import { atStep, linearStoryline } from '#core/entries/stories';
  import { M1, PAPER_TREE, type DrawnTree } from '#core/entries/trees';
  import OtherTree from '#ui/common/OtherTree.svelte';
  import Player from '#ui/player/Player.svelte';

  let storyline = $state.raw(linearStoryline(PAPER_TREE, M1));
  let stop = $state.raw(atStep(0));

  function show({ tree, drawing }: DrawnTree = { tree: PAPER_TREE, drawing: M1 }): void {
    storyline = linearStoryline(tree, drawing);
    stop = atStep(0);
  }
</script>

<Player {storyline} subject={storyline} bind:stop label="The linear method" jump="Skip this pass" cell={64}>
  {#snippet tools()}
    <OtherTree size={14} drawn="any" onchange={show} />
  {/snippet}
</Player>
