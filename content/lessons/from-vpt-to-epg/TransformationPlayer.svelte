<!-- @component The transformation step by step, with the graph beside it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Host } from '#core/paths/host';
  import { transformationStory } from '#core/scene/paths/transformation-story';
  import GraphStage from '#ui/paths/GraphStage.svelte';
  import Player from '#ui/player/Player.svelte';

  let {
    host,
    label,
    step = $bindable(0),
    tools,
  }: { host: Host; label: string; step?: number; tools?: Snippet } = $props();

  const storyline = $derived(transformationStory(host));
  const frame = $derived(storyline.frameAt(Math.min(step, storyline.last)));
</script>

<Player {storyline} {frame} {label} {tools} aspect={1.6} cell={100} bind:step>
  {#snippet beside()}<GraphStage scene={frame.graph} title={frame.graphTitle} />{/snippet}
</Player>
