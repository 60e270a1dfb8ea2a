<!-- @component The reader adds leaves to force three bends, and the drawing dodges them for as long as it can. -->
<script lang="ts">
  import { smallestSize } from '#core/bends/bounds';
  import { certify } from '#core/bends/linear';
  import { canGrow, growingScene } from '#core/scene/growing';
  import { counted, say, stress } from '#core/scene/sentence';
  import { treeFromParents, type Vertex } from '#core/tree/tree';
  import Counter from '#ui/common/Counter.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';

  const GOAL = 3;
  const STAR = [0, 0, 0];
  let parents = $state.raw<readonly Vertex[]>(STAR);

  const size = $derived(parents.length + 1);
  const bends = $derived(certify(treeFromParents(parents)).bends);
  const sentence = $derived.by(() => {
    if (bends >= GOAL)
      return size === smallestSize(GOAL)
        ? say`${stress('fresh', `${GOAL} bends with ${size} vertices.`)} No smaller tree can do it.`
        : say`${size} vertices force ${bends} bends. ${GOAL} can be forced with fewer: which vertices are doing no work?`;
    const advice = canGrow(parents, parents.length)
      ? 'Pick a vertex to give it a leaf.'
      : 'That is plenty. Start again.';
    return say`These ${size} vertices can be drawn with ${counted(bends, 'bend')}. ${advice}`;
  });

  function undo(): void {
    if (parents.length > STAR.length) parents = parents.slice(0, -1);
  }
</script>

<Panel {sentence}>
  <Stage scene={growingScene(parents, size, true)} cell={70} steady onvertex={(v) => (parents = [...parents, v])} />
  {#snippet controls()}
    <Counter {bends} />
    <span class="spacer"></span>
    <button type="button" aria-disabled={parents.length === STAR.length} onclick={undo}>Undo</button>
    <button type="button" onclick={() => (parents = STAR)}>Start again</button>
  {/snippet}
</Panel>
