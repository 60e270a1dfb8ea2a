<script lang="ts">
  import Player from '../../player/Player.svelte';
  import { pinning } from './staircases';
</script>

<Player storyline={pinning()} label="Pinning the bends of a staircase" cell={56} />
