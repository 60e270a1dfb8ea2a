<!-- @component The reader says whether a pair is critical, and then follows the definition to the answer. -->
<script lang="ts">
  import { centralVertices, paperEdge, type DrawnTree, type Edge } from '#core/entries/trees';
  import { useFigure } from '#ui/common/figure.svelte.ts';
  import Guess from '#ui/common/Guess.svelte';
  import OtherTree from '#ui/common/OtherTree.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import { FIGURE_1, unfolding } from './unfolding';

  const FIRST_PAIR = paperEdge('c', 'g');
  const OPTIONS = [
    [true, 'Yes'],
    [false, 'No'],
  ] as const;

  const figure = useFigure();
  let example = $state.raw(FIGURE_1);
  let pair = $state.raw(FIRST_PAIR);
  let guess = $state<boolean>();
  let step = $state(0);

  const { question, critical, frames } = $derived(unfolding(example, pair));
  const { scene, sentence } = $derived(guess === undefined ? question : frames[step]);

  function ask(next: Edge): void {
    pair = next;
    figure.hasOtherQuestion = String(next) !== String(FIRST_PAIR);
    guess = undefined;
    step = 0;
  }

  function choose(...edge: Edge): void {
    ask(edge.every((v) => pair.includes(v)) ? [pair[1], pair[0]] : edge);
  }

  function show(next?: DrawnTree): void {
    example = next ?? FIGURE_1;
    const [v] = centralVertices(example.tree, 1);
    ask(next ? [next.tree.neighbours[v][0], v] : FIRST_PAIR);
  }
</script>

<Panel {sentence}>
  <Stage {scene} subject={example} cell={62} onedge={choose} />
  {#snippet controls()}
    <Guess label="Critical?" options={OPTIONS} right={critical} bind:guess />
    {#if guess !== undefined}
      <button type="button" class="primary" onclick={() => (step = (step + 1) % frames.length)}>
        {step === frames.length - 1 ? 'Again' : 'Next'}
      </button>
    {/if}
  {/snippet}
  {#snippet footer()}<OtherTree size={12} drawn="any" onchange={show} />{/snippet}
</Panel>
