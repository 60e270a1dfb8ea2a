<!-- @component A player for frames that were worked out at build time. -->
<script lang="ts">
  import { storylineOf, type Frame } from '#core/scene/storyline';
  import Player from './Player.svelte';

  const { frames, label }: { frames: readonly Frame[]; label: string } = $props();
</script>

<Player storyline={storylineOf(frames)} {label} cell={64} />
