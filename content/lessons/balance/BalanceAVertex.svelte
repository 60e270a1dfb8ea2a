<!-- @component The reader checks any vertex of M1, and makes a balance step where one is due. -->
<script lang="ts">
  import { M1, PAPER_TREE as tree } from '#core/examples/paper';
  import { bendsIn, boxOf } from '#core/grid/drawing';
  import { balancedAt, unbalancedIn } from '#core/grid/rearrange';
  import { checkBalance } from '#core/scene/reasons';
  import { counted, namesIn, say, stress } from '#core/scene/sentence';
  import { frameAround, treeScene } from '#core/scene/tree-scene';
  import { vertexNamed } from '#core/tree/tree';
  import Counter from '#ui/common/Counter.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';

  const name = namesIn(tree);
  let drawing = $state.raw(M1);
  let v = $state(vertexNamed(tree, 'i'));

  const { balanced, reason, marks } = $derived(checkBalance(tree, drawing, v));
  const left = $derived(unbalancedIn(tree, drawing).length);
  const verdict = $derived(
    balanced ? stress('fresh', say`${name(v)} is balanced.`) : stress('bend', say`${name(v)} is not balanced.`),
  );
  const scene = $derived(
    treeScene(tree, drawing, {
      marks,
      frame: frameAround(boxOf(drawing), 8.3, 5.3),
      vertex: (u) => ({ action: `Check ${tree.labels[u]}`, ...(u === v && { tone: 'focus', ringed: true }) }),
      summary: `The values at ${tree.labels[v]} are written round it.`,
    }),
  );
</script>

<Panel
  sentence={say`${verdict} ${reason} ${left === 0 ? 'Now every vertex is balanced.' : balanced ? 'Pick another vertex.' : ''}`}
>
  <Stage {scene} steady cell={68} onvertex={(picked) => (v = picked)} />
  {#snippet controls()}
    <button
      type="button"
      class="primary"
      aria-disabled={balanced}
      onclick={() => (drawing = balancedAt(tree, drawing, v))}
    >
      Balance it
    </button>
    <button type="button" onclick={() => (drawing = M1)}>Start again</button>
    <span class="spacer"></span>
    <Counter bends={bendsIn(tree, drawing)} of={say`${counted(left, 'vertex', 'vertices')} unbalanced`} />
  {/snippet}
</Panel>
