<!-- @component The reader turns branches to bring the worst path down to b(T). -->
<script lang="ts">
  import { certify } from '#core/entries/bends';
  import { afterSwing, bendsIn, type Drawing, type Swing } from '#core/entries/drawings';
  import { namesIn, say } from '#core/entries/scenes';
  import { byHandFrame } from '#core/entries/stories';
  import type { DrawnTree } from '#core/entries/trees';
  import Counter from '#ui/common/Counter.svelte';
  import OtherTree from '#ui/common/OtherTree.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Puzzle from '#ui/common/Puzzle.svelte';
  import SwingStage from '#ui/stage/SwingStage.svelte';
  import { advise, TANGLE } from './turning';

  let example = $state.raw(TANGLE);
  let history = $state.raw<readonly Drawing[]>([]);
  let held = $state.raw<Swing>();
  let tries = $state(0);

  const { tree } = $derived(example);
  const drawing = $derived(history.at(-1) ?? example.drawing);
  const goal = $derived(certify(tree).bends);
  const frame = $derived(byHandFrame(tree, held ? afterSwing(tree, drawing, held) : drawing, goal));
  const hint = $derived.by(() => {
    const [one, pivot, other] = advise({ tree, drawing })?.line.map(namesIn(tree)) ?? [];
    return pivot ? say`At ${pivot}, make ${one} and ${other} face each other.` : [];
  });

  function swing(move: Swing): void {
    history = [...history, afterSwing(tree, drawing, move)];
    tries++;
  }

  function objection(other: DrawnTree): string | undefined {
    return bendsIn(other.tree, other.drawing) === certify(other.tree).bends
      ? 'Our drawings of this tree leave nothing to improve. Try one with longer branches.'
      : undefined;
  }
</script>

<Panel sentence={frame.sentence}>
  <SwingStage
    scene={frame.scene}
    cell={66}
    subject={example}
    steady
    onpreview={(move) => (held = move)}
    onswing={swing}
  >
    {#snippet heading()}<Counter bends={frame.bends} of={say`goal: ${goal}`} />{/snippet}
  </SwingStage>
  {#snippet controls()}
    <button type="button" aria-disabled={history.length === 0} onclick={() => (history = history.slice(0, -1))}>
      Undo
    </button>
    <button type="button" onclick={() => (history = [])}>Start again</button>
    {#key example}<Puzzle solved={bendsIn(tree, drawing) === goal} {tries} {hint} patience={4} />{/key}
  {/snippet}
  {#snippet footer()}
    <OtherTree
      size={14}
      drawn="any"
      {objection}
      onchange={(other) => {
        example = other ?? TANGLE;
        history = [];
        tries = 0;
      }}
    />
  {/snippet}
</Panel>
