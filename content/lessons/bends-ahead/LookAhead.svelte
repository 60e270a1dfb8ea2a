<!-- @component The reader picks an edge, and guesses the most bends that lie ahead along it. -->
<script lang="ts">
  import { aheadIn } from '#core/entries/drawings';
  import type { DrawnTree, Edge, Vertex } from '#core/entries/trees';
  import { useFigure } from '#ui/common/figure.svelte.ts';
  import Guess from '#ui/common/Guess.svelte';
  import OtherTree from '#ui/common/OtherTree.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import { FIRST_LOOK, LANES, lookAlong } from './looking';

  const CHOICES = 5;
  const figure = useFigure();
  let example = $state.raw(LANES);
  let edge = $state.raw(FIRST_LOOK);
  let guess = $state<number>();

  const [p, v] = $derived(edge);
  const { scene, sentence } = $derived(lookAlong(example, edge, guess !== undefined));
  const value = $derived(aheadIn(example.tree, example.drawing, p, v));
  // The choices come in fixed blocks, so that the place of the right one says nothing.
  const choices = $derived(Array.from({ length: CHOICES }, (_, i) => value - (value % CHOICES) + i));

  function look(along: Edge): void {
    edge = along;
    guess = undefined;
    figure.hasOtherQuestion = String(along) !== String(FIRST_LOOK);
  }

  function pick(from: Vertex, to: Vertex): void {
    look(p === from && v === to ? [to, from] : [from, to]);
  }

  function show(other?: DrawnTree): void {
    example = other ?? LANES;
    look(other ? other.tree.edges[0] : FIRST_LOOK);
  }
</script>

<Panel {sentence} --sentence-lines="1">
  <Stage {scene} cell={70} subject={example} onedge={pick} />
  {#snippet controls()}
    <Guess label="Guess" options={choices.map((bends) => [bends, String(bends)])} right={value} bind:guess />
    <button type="button" onclick={() => look([v, p])}>Look back</button>
    <OtherTree size={14} drawn="any" onchange={show} />
  {/snippet}
</Panel>
