<!-- @component The reader turns branches of M1 to bring its worst path down to b(T). -->
<script lang="ts">
  import { bendsAlong, worstPath } from '#core/bends/count';
  import { certify } from '#core/bends/linear';
  import { M1, PAPER_TREE as tree } from '#core/examples/paper';
  import { boxOf, modelOfDrawing, type Drawing } from '#core/grid/drawing';
  import { afterSwing, type Swing } from '#core/grid/rearrange';
  import { swingable } from '#core/scene/by-hand';
  import { pathMarks } from '#core/scene/marks';
  import { counted, listOf, namesIn, say, stress } from '#core/scene/sentence';
  import { frameAround, treeScene } from '#core/scene/tree-scene';
  import Counter from '#ui/common/Counter.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import SwingStage from '#ui/stage/SwingStage.svelte';

  const goal = certify(tree).bends;
  const name = namesIn(tree);
  let drawings = $state.raw([M1]);
  let preview = $state.raw<Drawing>();

  const drawing = $derived(preview ?? drawings[drawings.length - 1]);
  const model = $derived(modelOfDrawing(tree, drawing));
  const worst = $derived(worstPath(model));
  const corners = $derived(bendsAlong(model, worst));
  const scene = $derived(
    treeScene(tree, drawing, {
      marks: pathMarks(drawing, worst),
      frame: frameAround(boxOf(drawing), 8.3, 5.3),
      vertex: swingable(tree),
    }),
  );
  const sentence = $derived(
    corners.length === goal
      ? say`${stress('fresh', `Down to ${goal}, in ${counted(drawings.length - Number(!preview), 'move')}.`)} Try for ${goal - 1} if you like, but you will not get there.`
      : say`The worst path turns at ${listOf(corners.map(name))}. Drag a branch round its vertex.`,
  );

  const swung = (swing: Swing): Drawing => afterSwing(tree, drawings[drawings.length - 1], swing);
</script>

<Panel {sentence}>
  <SwingStage
    {scene}
    steady
    onpreview={(swing) => (preview = swing && swung(swing))}
    onswing={(swing) => (drawings = [...drawings, swung(swing)])}
  />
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
