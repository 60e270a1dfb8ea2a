<script lang="ts">
  import Player from '../../player/Player.svelte';
  import { lemmaThree } from './lemma-three';
</script>

<Player storyline={lemmaThree()} label="The induction of Lemma 3" cell={62} />
