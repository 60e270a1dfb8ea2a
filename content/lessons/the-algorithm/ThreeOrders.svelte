<script lang="ts">
  import Alternatives from './Alternatives.svelte';
  import { SWEEPS } from './sweep-orders';
  import { sweepStorylines } from './sweeps';

  const versions = sweepStorylines(SWEEPS).map((storyline, i) => ({
    title: SWEEPS[i][0].toUpperCase() + SWEEPS[i].slice(1),
    storyline,
    opening: 0,
  }));
</script>

<Alternatives label="One addition, repaired in three orders" {versions} />
