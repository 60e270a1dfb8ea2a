<!-- @component The reader checks vertices, and makes balance steps until none is due. -->
<script lang="ts">
  import { bendsIn, type Drawing } from '#core/grid/drawing';
  import { balancedAt, unbalancedIn } from '#core/grid/rearrange';
  import { counted, listOf, namesIn, plainText, say, stress } from '#core/scene/sentence';
  import type { Vertex } from '#core/tree/tree';
  import Counter from '#ui/common/Counter.svelte';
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
  /** How the figure stood before each click of a clicker. */
  let clicked = $state.raw<readonly { drawing: Drawing; v?: Vertex; hasUpset: boolean }[]>([]);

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
    [v, hasUpset] = [picked, false];
    if (!isDue) tries++;
  }

  function balance(): void {
    if (v === undefined || !isDue) return;
    const known = left;
    drawing = balancedAt(tree, drawing, v);
    hasUpset = left.some((u) => !known.includes(u));
  }

  /** One click checks a vertex that is not balanced, and the next balances it. */
  function onclicker(direction: number): boolean {
    if (direction > 0 ? left.length === 0 : clicked.length === 0) return false;
    if (direction < 0) [{ drawing, v, hasUpset }, clicked] = [clicked[clicked.length - 1], clicked.slice(0, -1)];
    else {
      clicked = [...clicked, { drawing, v, hasUpset }];
      if (isDue) balance();
      else pick(left[0]);
    }
    return true;
  }

  function begin(example = TANGLE): void {
    [start, drawing, v, tries, hasUpset, clicked] = [example, example.drawing, undefined, 0, false, []];
  }
</script>

<Panel
  sentence={told}
  {onclicker}
  answer={left.length > 0 ? plainText(say`Not balanced: ${listOf(left.map(namesIn(tree)))}.`) : undefined}
>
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
      solved={left.length === 0 && clicked.length === 0}
      {tries}
      isWrong={left.length > 0 && tries > 0}
      hint={say`Look at ${listOf(left.slice(0, 1).map(namesIn(tree)))}.`}
    />
  {/snippet}
</Panel>
