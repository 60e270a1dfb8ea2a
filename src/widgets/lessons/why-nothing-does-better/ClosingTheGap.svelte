<script lang="ts">
  import Player from '../../player/Player.svelte';
  import { closingTheGap } from './closing-the-gap';
</script>

<Player storyline={closingTheGap()} label="A balanced drawing is optimal" cell={62} />
