<script lang="ts">
  import Player from '#ui/player/Player.svelte';
  import { neverHurts } from './never-hurts';
</script>

<Player storyline={neverHurts()} label="The proof of Lemma 2" cell={66} />
