<!-- @component A staircase has no bent edge at all, yet its one path bends at every step. -->
<script lang="ts">
  import { bendsIn, type Drawing } from '#core/grid/drawing';
  import { pathMarks } from '#core/scene/marks';
  import { say, stress } from '#core/scene/sentence';
  import { frameAround, treeScene } from '#core/scene/tree-scene';
  import { pathTree } from '#core/tree/families';
  import { verticesOf } from '#core/tree/tree';
  import Choice from '#ui/common/Choice.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';

  const tree = pathTree(6);
  const path = verticesOf(tree);
  const stairs: Drawing = {
    x: Int32Array.from(path, (v) => 1 + ((v + 1) >> 1)),
    y: Int32Array.from(path, (v) => -(v >> 1)),
  };
  const line: Drawing = { x: Int32Array.from(path), y: Int32Array.from(path, () => -1) };
  const frame = frameAround({ left: 0, top: -2, right: 5, bottom: 0 });

  let drawing = $state.raw(stairs);
  const bends = $derived(bendsIn(tree, drawing));
</script>

<Panel sentence={say`Bends inside edges: none. Bends on the worst path: ${stress('bend', bends || 'none')}.`}>
  <Stage scene={treeScene(tree, drawing, { frame, marks: pathMarks(drawing, path) })} />
  {#snippet controls()}
    <Choice
      label="Drawing"
      options={[
        [stairs, 'Staircase'],
        [line, 'Straight line'],
      ]}
      bind:value={drawing}
    />
  {/snippet}
</Panel>
