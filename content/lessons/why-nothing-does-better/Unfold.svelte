<!-- @component The definition of a critical pair, stepped through on any pair that the reader picks. -->
<script lang="ts">
  import Player from '#ui/player/Player.svelte';
  import { pairNamed, type Pair } from './pair-scene';
  import { unfolding } from './unfolding';

  let pair = $state.raw(pairNamed('ij'));
  let step = $state(0);
  const storyline = $derived(unfolding(pair));

  function choose(...chosen: Pair): void {
    const isSameEdge = chosen.every((v) => pair.includes(v));
    pair = isSameEdge ? [pair[1], pair[0]] : chosen;
    step = 0;
  }
</script>

<Player {storyline} bind:step label="Is this pair critical?" cell={62} onedge={choose}>
  {#snippet tools()}
    <button type="button" onclick={() => choose(...pair)}>Reverse the pair</button>
    <span class="hint">Pick any edge to test it.</span>
  {/snippet}
</Player>
