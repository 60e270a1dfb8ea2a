<!-- @component A player for a list of frames. -->
<script lang="ts">
  import { storylineOf, type ListedFrame } from '#core/scene/storyline';
  import Player from './Player.svelte';

  interface Props {
    frames: readonly ListedFrame[];
    label: string;
    /** The step that it opens at. */
    step?: number;
    cell?: number;
    steady?: boolean;
  }

  const { frames, cell = 64, ...player }: Props = $props();
</script>

<Player storyline={storylineOf(frames)} {cell} {...player} />
