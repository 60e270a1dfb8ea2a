<script lang="ts">
  import Player from '#ui/player/Player.svelte';
  import { closingTheGap } from './closing-the-gap';
</script>

<Player storyline={closingTheGap()} label="A balanced drawing is optimal" cell={62} />
