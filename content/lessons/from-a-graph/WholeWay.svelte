<script lang="ts">
  import type { HostFrame } from '#core/entries/path-pictures';
  import { storylineOf } from '#core/entries/stories';
  import GraphPlayer from '#ui/paths/GraphPlayer.svelte';

  const { frames }: { frames: readonly HostFrame[] } = $props();
  const storyline = $derived(storylineOf(frames));
</script>

<GraphPlayer {storyline} label="From a graph to its best model" />
