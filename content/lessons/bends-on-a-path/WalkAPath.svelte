<!-- @component The reader picks two vertices at a time, in search of the path with the most bends. -->
<script lang="ts">
  import { bendsIn } from '#core/entries/drawings';
  import { counted, namesIn, say } from '#core/entries/scenes';
  import type { DrawnTree, Vertex } from '#core/entries/trees';
  import OtherTree from '#ui/common/OtherTree.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Puzzle from '#ui/common/Puzzle.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import { FIRST_ENDS, STREETS, walkBetween, worstEnds } from './walking';

  let example = $state.raw(STREETS);
  let ends = $state.raw(FIRST_ENDS);
  let tries = $state(0);

  const { scene, sentence, isWorst } = $derived(walkBetween(example, ends));
  const hint = $derived(
    say`It has ${counted(bendsIn(example.tree, example.drawing), 'bend')}. Start at ${namesIn(example.tree)(worstEnds(example)[0])}.`,
  );

  function pick(v: Vertex): void {
    ends = ends.length === 1 && ends[0] !== v ? [ends[0], v] : [v];
    if (ends.length === 2) tries++;
  }

  function objection({ tree, drawing }: DrawnTree): string | undefined {
    return bendsIn(tree, drawing) === 0 ? 'This puzzle needs a tree with a corner to turn.' : undefined;
  }

  function show(other?: DrawnTree): void {
    example = other ?? STREETS;
    ends = other ? [] : FIRST_ENDS;
    tries = 0;
  }
</script>

<Panel {sentence} --sentence-lines="1">
  <Stage {scene} cell={68} subject={example} onvertex={pick} />
  {#snippet controls()}
    <OtherTree size={16} drawn="any" {objection} onchange={show} />
    {#key example}<Puzzle solved={isWorst} {tries} isWrong={tries > 0 && ends.length === 2 && !isWorst} {hint} />{/key}
  {/snippet}
</Panel>
