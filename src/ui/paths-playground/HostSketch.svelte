<!-- @component Draws a host tree and its paths by picking. -->
<script lang="ts">
  import { nextPathName, withLeaf, withoutLeaf, withoutPath, withPath, type NamedHost } from '#core/jobs/sketching';
  import { freeTreeScene, nodeId } from '#core/scene/graphs/free-tree';
  import { namesIn, say, titleOf } from '#core/scene/sentence';
  import { isLeaf, treeFromChains, verticesOf } from '#core/tree/tree';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';

  const { host, onchange }: { host: NamedHost; onchange: (host: NamedHost) => void } = $props();

  let held = $state<number>();
  const { tree, family, names } = $derived(host);
  // Beside each vertex stand the names of the paths that pass through it.
  const captions = $derived(verticesOf(tree).map((v) => names.filter((_, i) => family[i].includes(v)).join(' ')));
  /** A host keeps at least one edge and one path. */
  const trimmed = $derived.by(() => {
    if (held === undefined || !isLeaf(tree, held) || tree.edges.length < 2) return undefined;
    const rest = withoutLeaf(host, held);
    return rest.family.length > 0 ? rest : undefined;
  });
  const scene = $derived(
    freeTreeScene(tree, {
      captions,
      vertex: (v) => ({ action: `Pick ${titleOf(tree, v)}`, ...(v === held && { tone: 'picked', ringed: true }) }),
    }),
  );
  const sentence = $derived(
    held === undefined
      ? say`Pick the two ends of path ${nextPathName(host)}, or a vertex that is to have a leaf.`
      : say`From ${namesIn(tree)(held)} to where? Pick it again for a path of one vertex.`,
  );

  function change(next: NamedHost): void {
    held = undefined;
    onchange(next);
  }

  function pick(id: number): void {
    const v = id - nodeId(0);
    if (held === undefined) held = v;
    else change(withPath(host, held, v));
  }
</script>

<Panel {sentence}>
  <Stage {scene} aspect={1.5} cell={110} speed={Infinity} onvertex={pick} />
  {#snippet controls()}
    <button
      type="button"
      aria-disabled={held === undefined}
      onclick={() => held !== undefined && change(withLeaf(host, held))}
    >
      Give it a leaf
    </button>
    <button type="button" aria-disabled={!trimmed} onclick={() => trimmed && change(trimmed)}>Remove this leaf</button>
    {#each names as name, path (path)}
      <button
        type="button"
        aria-disabled={family.length < 2}
        onclick={() => family.length > 1 && change(withoutPath(host, path))}
      >
        Remove path {name}
      </button>
    {/each}
    <button type="button" onclick={() => change({ tree: treeFromChains('a-b-c'), family: [[0, 1]], names: ['A'] })}>
      Start afresh
    </button>
  {/snippet}
</Panel>
