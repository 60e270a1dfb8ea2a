<!-- @component A player for a list of frames. -->
<script lang="ts">
  import { atStep } from '#core/story/stops';
  import { storylineOf, type ListedFrame } from '#core/story/storyline';
  import Player from './Player.svelte';

  interface Props {
    frames: readonly ListedFrame[];
    label: string;
    /** The step that it opens at. */
    step?: number;
    cell?: number;
    steady?: boolean;
  }

  const { frames, step = 0, cell = 64, ...player }: Props = $props();
</script>

<Player storyline={storylineOf(frames)} stop={atStep(step)} {cell} {...player} />
