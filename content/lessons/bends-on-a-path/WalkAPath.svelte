<!-- @component Pick two vertices and see the bends between them. -->
<script lang="ts">
  import { bendsAlong, bendsOfModel } from '#core/bends/count';
  import { M1, PAPER_TREE as tree } from '#core/examples/paper';
  import { modelOfDrawing } from '#core/grid/drawing';
  import { pathMarks } from '#core/scene/marks';
  import { counted, listOf, namesIn, say, stress } from '#core/scene/sentence';
  import { treeScene } from '#core/scene/tree-scene';
  import { vertexNamed, type Vertex } from '#core/tree/tree';
  import { pathBetween } from '#core/tree/walk';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';

  const model = modelOfDrawing(tree, M1);
  const name = namesIn(tree);
  let ends = $state.raw([vertexNamed(tree, 'k'), vertexNamed(tree, 'f')]);

  const path = $derived(pathBetween(tree, ends[0], ends[ends.length - 1]));
  const scene = $derived(
    treeScene(tree, M1, {
      marks: pathMarks(M1, path, 'picked'),
      vertex: (v) => ({ action: `Pick ${tree.labels[v]}`, ...(ends.includes(v) && { tone: 'picked', ringed: true }) }),
    }),
  );
  const sentence = $derived.by(() => {
    if (ends.length === 1) return say`From ${name(ends[0])} to where? Pick the other end.`;
    const corners = bendsAlong(model, path);
    const count = stress('picked', say`From ${name(ends[0])} to ${name(ends[1])}: ${counted(corners.length, 'bend')}`);
    const where = corners.length > 0 ? say`, at ${listOf(corners.map(name))}` : '';
    return say`${count}${where}. ${corners.length === bendsOfModel(model) ? 'You found it: no path here has more.' : 'Some path here has more.'}`;
  });

  function pick(v: Vertex): void {
    ends = ends.length === 1 && ends[0] !== v ? [ends[0], v] : [v];
  }
</script>

<Panel {sentence}><Stage {scene} cell={68} onvertex={pick} /></Panel>
