<script lang="ts">
  import Player from '#ui/player/Player.svelte';
  import { cheapestBranches } from './growth';
  import type { HostDrawing } from './halves';

  const { host }: { host: HostDrawing } = $props();
</script>

<Player storyline={cheapestBranches(host)} step={1} label="The cheapest branch for each value" cell={66} steady />
