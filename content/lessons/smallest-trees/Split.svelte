<!-- @component The reader shares five forced bends between the two sides of an edge, as cheaply as they can. -->
<script lang="ts">
  import { smallestSize } from '#core/entries/bends';
  import { say, stress } from '#core/entries/scenes';
  import Choice from '#ui/common/Choice.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Puzzle from '#ui/common/Puzzle.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import type { HostDrawing } from './halves';
  import { BENDS_TO_SHARE, shareFrame } from './shares';

  const { host }: { host: HostDrawing } = $props();

  const HEIGHTS = [1, 2, 3, 4].map((height) => [height, String(height)] as const);
  const HINT = say`Each level of a side costs twice as much as the one before. Where is the next level cheaper?`;
  const heights = $state({ s: 1, t: 1 });
  let tries = $state(0);

  const { scene, sentence } = $derived(shareFrame(host, heights.s, heights.t));
  const isEnough = $derived(heights.s + heights.t >= BENDS_TO_SHARE);
  const solved = $derived(isEnough && scene.vertices.length === smallestSize(BENDS_TO_SHARE));
  const verdict = $derived.by(() => {
    if (solved) return stress('fresh', 'The more even the split, the cheaper.');
    return isEnough ? `Fewer vertices can force ${BENDS_TO_SHARE}.` : `It must force ${BENDS_TO_SHARE}.`;
  });

  function choose(side: 's' | 't', height: number): void {
    heights[side] = height;
    tries++;
  }
</script>

<Panel sentence={say`${sentence} ${verdict}`}>
  <Stage {scene} cell={62} />
  {#snippet controls()}
    {#each ['s', 't'] as const as side (side)}
      <span class="side">
        <i>{side}</i>
        <Choice
          label="Height {side}"
          options={HEIGHTS}
          bind:value={() => heights[side], (height) => choose(side, height)}
        />
      </span>
    {/each}
    <Puzzle {solved} {tries} isWrong={isEnough && !solved} hint={HINT} />
  {/snippet}
</Panel>

<style>
  .side {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    margin-right: 0.8rem;
  }
</style>
