<!-- @component The reader turns branches of M1 to bring its worst path down to b(T). -->
<script lang="ts">
  import { bendsAlong, worstPath } from '#core/bends/count';
  import { certify } from '#core/bends/linear';
  import { M1, PAPER_TREE as tree } from '#core/examples/paper';
  import { boxOf, modelOfDrawing } from '#core/grid/drawing';
  import { nextPairing } from '#core/grid/rearrange';
  import { pathMarks } from '#core/scene/marks';
  import { counted, listOf, namesIn, say, stress } from '#core/scene/sentence';
  import { frameAround, treeScene } from '#core/scene/tree-scene';
  import { isLeaf, type Vertex } from '#core/tree/tree';
  import Counter from '#ui/common/Counter.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';

  const goal = certify(tree).bends;
  const name = namesIn(tree);
  let drawings = $state.raw([M1]);

  const drawing = $derived(drawings[drawings.length - 1]);
  const model = $derived(modelOfDrawing(tree, drawing));
  const worst = $derived(worstPath(model));
  const corners = $derived(bendsAlong(model, worst));
  const scene = $derived(
    treeScene(tree, drawing, {
      marks: pathMarks(drawing, worst),
      frame: frameAround(boxOf(drawing), 8.3, 5.3),
      vertex: (v) => (isLeaf(tree, v) ? {} : { action: `Turn the branches at ${tree.labels[v]}` }),
    }),
  );
  const sentence = $derived(
    corners.length === goal
      ? say`${stress('fresh', `Down to ${goal}, in ${counted(drawings.length - 1, 'turn')}.`)} Try for ${goal - 1} if you like, but you will not get there.`
      : say`The worst path turns at ${listOf(corners.map(name))}. Pick a vertex to swing its branches round.`,
  );

  function turn(v: Vertex): void {
    drawings = [...drawings, nextPairing(tree, drawing, v)];
  }
</script>

<Panel {sentence}>
  <Stage {scene} steady onvertex={turn} />
  {#snippet controls()}
    <Counter bends={corners.length} of={say`goal: ${goal}`} />
    <span class="spacer"></span>
    <button
      type="button"
      aria-disabled={drawings.length === 1}
      onclick={() => (drawings = drawings.slice(0, Math.max(1, drawings.length - 1)))}
    >
      Undo
    </button>
    <button type="button" onclick={() => (drawings = [M1])}>Start again</button>
  {/snippet}
</Panel>
