<script lang="ts">
  import Player from '#ui/player/Player.svelte';
  import { pinning } from './staircases';
</script>

<Player storyline={pinning()} label="Pinning the bends of a staircase" cell={56} />
