<!-- @component Draws a host tree and its paths by picking. -->
<script lang="ts">
  import { nextPathName, withLeaf, withoutLastPath, withPath, type NamedHost } from '#core/jobs/sketching';
  import { freeTreeScene, nodeId } from '#core/scene/graphs/free-tree';
  import { namesIn, say, titleOf } from '#core/scene/sentence';
  import { holdersLook } from '#core/story/graphs/host-frame';
  import { treeFromChains } from '#core/tree/tree';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';

  const { host, onchange }: { host: NamedHost; onchange: (host: NamedHost) => void } = $props();

  let held = $state<number>();
  const { tree, family } = $derived(host);
  const scene = $derived(
    freeTreeScene(tree, {
      marks: held === undefined ? holdersLook(tree, family.at(-1) ?? []).marks : [],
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
    <button
      type="button"
      aria-disabled={family.length < 2}
      onclick={() => family.length > 1 && change(withoutLastPath(host))}
    >
      Remove the last path
    </button>
    <button type="button" onclick={() => change({ tree: treeFromChains('a-b-c'), family: [[0, 1]], names: ['A'] })}>
      Start afresh
    </button>
  {/snippet}
</Panel>
