<script lang="ts">
  import Player from '#ui/player/Player.svelte';
  import { lemmaThree } from './lemma-three';
</script>

<Player storyline={lemmaThree()} label="The induction of Lemma 3" cell={62} />
