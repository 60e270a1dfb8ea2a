<!-- @component The reader works out the least values of a tree, edge by edge. -->
<script lang="ts">
  import { say, stress } from '#core/entries/scenes';
  import type { DrawnTree } from '#core/entries/trees';
  import { useFigure } from '#ui/common/figure.svelte.ts';
  import OtherTree from '#ui/common/OtherTree.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Puzzle from '#ui/common/Puzzle.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import { blanksOf, filling, FIRST_TO_FILL, hintFor, slipIn } from './filling';

  let example = $state.raw(FIRST_TO_FILL);
  let filled = $state(0);
  /** The wrong answers to the blank in hand. */
  let wrong = $state.raw<readonly number[]>([]);
  /** A clicker has filled in a blank, which solves nothing. */
  let wasShown = $state(false);

  const blanks = $derived(blanksOf(example.tree));
  const blank = $derived(blanks[Math.min(filled, blanks.length - 1)]);
  const solved = $derived(filled === blanks.length);
  const { scene, sentence } = $derived(filling(example, blanks, filled));
  const highest = $derived(Math.max(2, ...blanks.map(({ value }) => value)) + 1);
  const lead = $derived(
    wasShown && filled > 0 ? say`${stress('fresh', `That was ${blanks[filled - 1].value}.`)} ` : '',
  );
  const slip = $derived(wrong.length > 0 ? say` ${stress('bend', `Not ${wrong[0]}.`)} ${slipIn(blank, wrong[0])}` : '');

  function answer(value: number): void {
    if (solved) return;
    if (value === blank.value) {
      filled = filled + 1;
      wrong = [];
    } else wrong = [value, ...wrong];
  }

  useFigure().offerSteps(() => ({
    length: blanks.length + 1,
    position: filled,
    answer: solved ? undefined : { sentence: say`${blank.value}` },
    seek(position) {
      filled = position;
      wrong = [];
      wasShown = position > 0;
    },
  }));

  /** It fits a phone, and somewhere its two largest values tie. */
  function suits({ tree, drawing }: DrawnTree): boolean {
    return new Set(drawing.y).size <= 4 && blanksOf(tree).some(({ value }) => value > 1);
  }

  function show(next: DrawnTree = FIRST_TO_FILL): void {
    example = next;
    filled = 0;
    wrong = [];
    wasShown = false;
  }
</script>

<Panel sentence={say`${lead}${sentence}${slip}`}>
  <Stage {scene} subject={example} cell={76} aspect={1.9} />
  {#snippet controls()}
    <span class="choice" role="group" aria-label="Least value">
      {#each { length: highest + 1 }, value (value)}
        <button type="button" aria-disabled={solved} onclick={() => answer(value)}>{value}</button>
      {/each}
    </span>
    <Puzzle
      solved={solved && !wasShown}
      tries={wrong.length}
      isWrong={wrong.length > 0}
      patience={2}
      hint={hintFor(blank)}
    />
  {/snippet}
  {#snippet footer()}
    <OtherTree size={12} drawn="any" {suits} onchange={show} />
  {/snippet}
</Panel>
