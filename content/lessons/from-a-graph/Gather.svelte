<script lang="ts">
  import Panel from '#ui/common/Panel.svelte';
  import Puzzle from '#ui/common/Puzzle.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import { afterPick, gatheringFrame, gatheringHint, isComplete, START } from './gathering';

  let gathering = $state.raw(START);
  let tries = $state(0);
  const { scene, sentence } = $derived(gatheringFrame(gathering));

  function pick(v: number): void {
    const next = afterPick(gathering, v);
    if (next.news && next.found === gathering.found) tries++;
    gathering = next;
  }
</script>

<Panel {sentence}>
  <Stage {scene} cell={72} speed={2} onvertex={pick} />
  {#snippet controls()}
    <button type="button" onclick={() => (gathering = START)}>Start again</button>
    <Puzzle solved={isComplete(gathering)} {tries} isWrong={tries > 0} hint={gatheringHint(gathering)} patience={2} />
  {/snippet}
</Panel>
