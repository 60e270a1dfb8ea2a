<!-- @component The reader builds the paper's tree in an order of their own, and the sequence S is written out. -->
<script lang="ts">
  import { M2, PAPER_TREE as tree } from '#core/examples/paper';
  import type { SceneVertex } from '#core/scene/scene';
  import { namesIn, say, stress } from '#core/scene/sentence';
  import { treeScene } from '#core/scene/tree-scene';
  import { additionsOf } from '#core/tree/additions';
  import { verticesOf, type Vertex } from '#core/tree/tree';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';

  const name = namesIn(tree);
  const papers = verticesOf(tree);
  let built = $state.raw(papers.slice(0, 5));

  const sentence = $derived.by(() => {
    if (built.length === 0) return say`Pick any vertex to start from.`;
    const pairs = additionsOf(tree, built[0], built, 0)
      .slice(0, built.length)
      .map(({ vertex, parent }) => say`(${name(vertex)},\u00a0${name(parent)})`);
    const ending = built.length < papers.length ? ', … Pick a vertex marked + to add it.' : '.';
    return say`S = ${pairs.slice(0, -1).flatMap((pair) => say`${pair}, `)}${stress('fresh', pairs[pairs.length - 1])}${ending}`;
  });
  const scene = $derived(
    treeScene(tree, M2, {
      vertex: look,
      edge: (u, v) => (built.includes(u) && built.includes(v) ? {} : { tone: 'faint', dashed: true }),
      summary: `Built so far: ${built.map((v) => tree.labels[v]).join(', ') || 'nothing'}.`,
    }),
  );

  function look(v: Vertex): Partial<SceneVertex> {
    if (built.includes(v)) return v === built.at(-1) ? { tone: 'fresh' } : {};
    const canJoin = built.length === 0 || tree.neighbours[v].some((u) => built.includes(u));
    return canJoin ? { label: '+', tone: 'picked', action: `Add ${tree.labels[v]}` } : { shape: 'spot', tone: 'faint' };
  }
</script>

<Panel {sentence}>
  <Stage {scene} cell={68} onvertex={(v) => (built = [...built, v])} />
  {#snippet controls()}
    <button type="button" onclick={() => (built = [])}>Start again</button>
    <button type="button" onclick={() => (built = papers)}>The paper’s sequence</button>
  {/snippet}
</Panel>
