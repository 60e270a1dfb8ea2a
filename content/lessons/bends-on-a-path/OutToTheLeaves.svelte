<script lang="ts">
  import Player from '#ui/player/Player.svelte';
  import { outToTheLeaves } from './out-to-the-leaves';
</script>

<Player storyline={outToTheLeaves()} label="A path grows to the leaves" cell={62} />
