<script lang="ts">
  import Player from '#ui/player/Player.svelte';
  import { theH } from './the-h';
</script>

<Player storyline={theH()} label="The H-shaped tree" cell={70} />
