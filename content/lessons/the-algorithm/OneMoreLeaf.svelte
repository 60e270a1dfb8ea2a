<!-- @component The reader hangs one leaf on a drawing that is balanced everywhere, and sees what that upsets. -->
<script lang="ts">
  import { freeSlots, opposite } from '#core/bends/model';
  import { boardOf } from '#core/grid/board';
  import { boxOf, copyDrawing, padBox } from '#core/grid/drawing';
  import { unbalancedIn } from '#core/grid/rearrange';
  import { sprout } from '#core/grid/sprout';
  import type { SceneVertex } from '#core/scene/scene';
  import { listOf, namesIn, plainText, say, stress } from '#core/scene/sentence';
  import { frameAround, treeScene } from '#core/scene/tree-scene';
  import { makeTree, type Vertex } from '#core/tree/tree';
  import { rootAt } from '#core/tree/walk';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import { LAST_ADDITION, RUN } from './paper-run';

  const { vertex: leaf, before } = LAST_ADDITION;
  const base = makeTree(RUN.tree.labels, RUN.tree.edges.slice(0, -1));
  const rooted = rootAt(base, 0);
  const name = namesIn(base);
  const frame = frameAround(padBox(boxOf(before, rooted.order), 0.8));

  let parent = $state(LAST_ADDITION.parent);

  const tree = $derived(makeTree(base.labels, [...base.edges, [parent, leaf]]));
  const drawing = $derived.by(() => {
    const board = boardOf(before, rooted.order, rooted.parent);
    // As in the paper's run, the leaf goes straight on where it can.
    const free = freeSlots(board.model, parent);
    const straight = free.filter((heading) => !free.includes(opposite(heading)));
    sprout(board, leaf, parent, straight.length > 0 ? straight : free);
    return copyDrawing(board);
  });
  const upset = $derived(unbalancedIn(tree, drawing));
  const outcome = $derived(
    upset.length === 0
      ? say`Every vertex is still balanced.`
      : stress('bend', say`Now ${listOf(upset.map(name))} ${upset.length > 1 ? 'are' : 'is'} not balanced.`),
  );

  function look(v: Vertex): Partial<SceneVertex> {
    if (v === leaf) return { tone: 'fresh' };
    return { action: `Hang the leaf on ${base.labels[v]}`, ...(upset.includes(v) && { tone: 'bend', ringed: true }) };
  }
</script>

<Panel
  sentence={say`${stress('fresh', say`Add ${name(leaf)} to ${name(parent)}.`)} ${outcome} Pick another vertex to hang ${name(leaf)} there instead.`}
>
  <Stage
    scene={treeScene(tree, drawing, { frame, vertex: look, summary: plainText(outcome) })}
    cell={62}
    onvertex={(v) => (parent = v)}
  />
</Panel>
