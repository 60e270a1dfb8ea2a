<!-- @component The reader guesses a least value, then tries each branch straight on. -->
<script lang="ts">
  import { say } from '#core/entries/scenes';
  import type { Vertex } from '#core/entries/trees';
  import Choice from '#ui/common/Choice.svelte';
  import { useFigure } from '#ui/common/figure.svelte.ts';
  import Guess from '#ui/common/Guess.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import { C } from './hub';
  import { straightOn } from './straight-on';

  const CASES = ['1, 0, 0', '1, 1, 0', '1, 1, 1'].map((values, i) => [i + 1, values] as const);
  const GUESSES = [1, 2, 3].map((bends) => [bends, String(bends)] as const);

  const figure = useFigure();
  let forks = $state(1);
  let guess = $state<number>();
  let chosen: Vertex = $state(C);
  const {
    scene,
    sentence,
    fewest,
    isBest = true,
  } = $derived(straightOn(forks, guess === undefined ? undefined : chosen));

  function showCase(next: number): void {
    forks = next;
    guess = undefined;
    chosen = C;
    figure.hasOtherQuestion = next !== 1;
  }
</script>

<Panel sentence={isBest ? sentence : say`${sentence} Pick another branch to go straight on.`}>
  <Stage {scene} cell={70} onvertex={(u) => (chosen = u)} />
  {#snippet controls()}
    <Guess label="Fewest bends" options={GUESSES} right={fewest} bind:guess />
  {/snippet}
  {#snippet footer()}
    <span aria-hidden="true">Other branches</span>
    <Choice label="Branches" options={CASES} bind:value={() => forks, showCase} />
  {/snippet}
</Panel>
