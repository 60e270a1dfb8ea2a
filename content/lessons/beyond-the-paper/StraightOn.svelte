<!-- @component The reader chooses which branch goes straight on, and finds the rule for a least value. -->
<script lang="ts">
  import { pathAhead, valuesOf } from '#core/bends/ahead';
  import { bendsAlong } from '#core/bends/count';
  import { leastAhead, leastBranches, leastValues } from '#core/bends/linear';
  import { straightOn } from '#core/bends/model';
  import { drawingFromRows, modelOfDrawing } from '#core/grid/drawing';
  import { swingIntoLine } from '#core/grid/rearrange';
  import { valueMarks } from '#core/scene/marks';
  import { counted, namesIn, say, stress } from '#core/scene/sentence';
  import { frameAround, treeScene } from '#core/scene/tree-scene';
  import { treeFromChains, type Vertex } from '#core/tree/tree';
  import Choice from '#ui/common/Choice.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';

  const [P, V] = [0, 1];
  const ROWS = ['. d . .', '. a e .', 'p v c h', 'f b . .', '. g . .'];
  const CASES = ['p-v v-a v-b v-c a-d a-e c-h', 'p-v v-a v-b v-c a-d a-e c-h b-f b-g'].map((chains) => {
    const tree = treeFromChains(chains);
    return { tree, least: leastValues(tree), start: drawingFromRows(tree, ROWS) };
  });
  const frame = frameAround({ left: 0, top: 0, right: 3, bottom: 4 });

  let chosen = $state.raw(CASES[0]);
  let drawing = $derived(chosen.start);

  const { tree, least } = $derived(chosen);
  const model = $derived(modelOfDrawing(tree, drawing));
  const path = $derived(pathAhead(model, valuesOf(model), P, V));
  const bends = $derived(bendsAlong(model, path).length);
  const branches = $derived(leastBranches(tree, least, V).filter(({ neighbour }) => neighbour !== P));
  const scene = $derived(
    treeScene(tree, drawing, {
      frame,
      marks: [
        { kind: 'highlight', path, tone: 'worst' },
        { kind: 'arrow', from: P, to: V },
        ...valueMarks(V, branches),
      ],
      vertex: (u) =>
        u === V
          ? { tone: 'focus' }
          : branches.some(({ neighbour }) => neighbour === u)
            ? { tone: 'picked', action: `Put ${tree.labels[u]} straight on` }
            : {},
      summary: `The worst path from p has ${counted(bends, 'bend')}.`,
    }),
  );
  const sentence = $derived.by(() => {
    const name = namesIn(tree);
    const result = say`With ${name(straightOn(model, P, V))} straight on, the worst path from ${name(P)} has ${counted(bends, 'bend')}.`;
    if (bends > leastAhead(tree, least, P, V)) return say`${result} Pick another branch to go straight on.`;
    return branches[0].value > branches[1].value
      ? say`${result} ${stress('fresh', 'That is the least:')} the largest value does not pay for a turn.`
      : say`${result} ${stress('bend', 'No choice does better:')} one of the two largest must turn.`;
  });

  function putStraight(u: Vertex): void {
    if (u !== P && tree.neighbours[V].includes(u)) drawing = swingIntoLine(tree, drawing, V, P, u);
  }
</script>

<Panel {sentence}>
  <Stage {scene} cell={64} aspect={1.15} onvertex={putStraight} />
  {#snippet controls()}
    <Choice
      label="Branches"
      options={[
        [CASES[0], 'One largest'],
        [CASES[1], 'Two tie'],
      ]}
      bind:value={chosen}
    />
  {/snippet}
</Panel>
