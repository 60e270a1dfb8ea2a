<!-- @component The definition of a critical pair, stepped through on any pair that the reader picks. -->
<script lang="ts">
  import { paperEdge } from '#core/examples/paper';
  import type { Edge } from '#core/tree/tree';
  import Player from '#ui/player/Player.svelte';
  import { unfolding } from './unfolding';

  let pair = $state.raw(paperEdge('i', 'j'));
  let step = $state(0);
  const storyline = $derived(unfolding(pair));

  function choose(...chosen: Edge): void {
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
