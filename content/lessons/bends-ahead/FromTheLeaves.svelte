<script lang="ts">
  import Player from '#ui/player/Player.svelte';
  import { fromTheLeaves } from './from-the-leaves';
</script>

<Player storyline={fromTheLeaves()} label="Values worked out from the leaves inwards" cell={70} />
