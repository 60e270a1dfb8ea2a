<script lang="ts">
  import Player from '#ui/player/Player.svelte';
  import { smallestTrees } from './growth';
  import type { HostDrawing } from './halves';

  const { host }: { host: HostDrawing } = $props();
</script>

<Player storyline={smallestTrees(host)} step={3} label="The smallest trees, from 0 to 10 bends" cell={80} steady />
