<!-- @component The reader checks vertices, and makes balance steps until none is due. -->
<script lang="ts">
  import { balancedAt, bendsIn, unbalancedIn, type Drawing } from '#core/entries/drawings';
  import { counted, listOf, namesIn, say, stress } from '#core/entries/scenes';
  import type { Vertex } from '#core/entries/trees';
  import Counter from '#ui/common/Counter.svelte';
  import { useFigure } from '#ui/common/figure.svelte.ts';
  import OtherTree from '#ui/common/OtherTree.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Puzzle from '#ui/common/Puzzle.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import { checking } from './checking';
  import { TANGLE } from './examples';

  let start = $state.raw(TANGLE);
  let drawing = $state.raw(TANGLE.drawing);
  let v = $state<Vertex>();
  let tries = $state(0);
  let hasUpset = $state(false);
  /** How far a clicker has taken the figure. */
  let clicks = $state(0);

  const { tree } = $derived(start);
  const left = $derived(unbalancedIn(tree, drawing));
  const isDue = $derived(v !== undefined && left.includes(v));
  const { scene, sentence } = $derived(checking({ tree, drawing }, v));
  const told = $derived.by(() => {
    if (left.length === 0) return stress('fresh', 'Every vertex is balanced.');
    if (v === undefined) return say`${sentence} Pick one to see its values.`;
    return say`${sentence} ${hasUpset ? stress('bend', 'But that step has unbalanced another vertex.') : ''}`;
  });

  function pick(picked: Vertex): void {
    v = picked;
    hasUpset = false;
    if (!isDue) tries++;
  }

  function balance(): void {
    if (v === undefined || !isDue) return;
    const known = left;
    drawing = balancedAt(tree, drawing, v);
    hasUpset = left.some((u) => !known.includes(u));
  }

  /** One click checks a vertex that is not balanced, and the next balances it, until none is left. */
  const clickStates = $derived.by(() => {
    let now = start.drawing;
    const states: { drawing: Drawing; v?: Vertex; hasUpset: boolean }[] = [{ drawing: now, hasUpset: false }];
    for (let due = unbalancedIn(tree, now); due.length > 0; due = unbalancedIn(tree, now)) {
      const isStillDue = (u: Vertex): boolean => due.includes(u);
      states.push({ drawing: now, v: due[0], hasUpset: false });
      now = balancedAt(tree, now, due[0]);
      states.push({ drawing: now, v: due[0], hasUpset: !unbalancedIn(tree, now).every(isStillDue) });
    }
    return states;
  });

  useFigure().offerSteps(() => ({
    length: clickStates.length,
    position: clicks,
    answer: left.length > 0 ? { sentence: say`Not balanced: ${listOf(left.map(namesIn(tree)))}.` } : undefined,
    seek(position) {
      clicks = position;
      drawing = clickStates[position].drawing;
      v = clickStates[position].v;
      hasUpset = clickStates[position].hasUpset;
    },
  }));

  function begin(example = TANGLE): void {
    start = example;
    drawing = example.drawing;
    v = undefined;
    tries = 0;
    hasUpset = false;
    clicks = 0;
  }
</script>

<Panel sentence={told}>
  <Stage {scene} steady cell={68} subject={start} onvertex={pick}>
    {#snippet heading()}
      <Counter bends={bendsIn(tree, drawing)} of={say`${counted(left.length, 'vertex', 'vertices')} unbalanced`} />
    {/snippet}
  </Stage>
  {#snippet controls()}
    <button type="button" class="primary" aria-disabled={!isDue} onclick={balance}>Balance it</button>
    <button type="button" onclick={() => begin(start)}>Start again</button>
    <OtherTree
      size={12}
      drawn="any"
      objection={(other) =>
        unbalancedIn(other.tree, other.drawing).length === 0
          ? 'Every drawing that we tried of this tree is balanced already.'
          : undefined}
      onchange={begin}
    />
    <Puzzle
      solved={left.length === 0 && clicks === 0}
      {tries}
      isWrong={left.length > 0 && tries > 0}
      hint={say`Look at ${listOf(left.slice(0, 1).map(namesIn(tree)))}.`}
    />
  {/snippet}
</Panel>
