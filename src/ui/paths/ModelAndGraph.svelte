<!-- @component Paths beside their intersection graph. Pointing into the graph shows a path, or what two share. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { SceneVertex } from '#core/scene/scene';
  import { adding } from '#core/scene/tree-scene';
  import { compared, type Comparison } from '#core/story/paths/comparison';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import GraphStage from './GraphStage.svelte';
  import { Pointing } from './pointing.svelte';

  interface Props {
    comparison: Comparison;
    /** Its sentence is a question, which what is pointed at must neither hide nor answer. */
    isAsking?: boolean;
    /** Points to pick in the picture of the paths. */
    spots?: readonly SceneVertex[];
    onvertex?: (id: number) => void;
    /** Given the path that is picked in the graph, if there is one. */
    tools: Snippet<[number | undefined]>;
  }

  const { comparison, isAsking, spots, onvertex, tools }: Props = $props();

  const pointing = new Pointing(() => comparison);
  const frame = $derived(compared(comparison, pointing.ids));
</script>

<Panel sentence={isAsking ? comparison.sentence : frame.sentence}>
  <Stage
    scene={adding(frame.scene, { vertices: spots })}
    cell={comparison.layout.host ? 60 : 76}
    speed={pointing.ids.length > 0 ? Infinity : 1}
    {onvertex}
  />
  <GraphStage {frame} {pointing} />
  {#snippet controls()}{@render tools(pointing.picked.length === 1 ? pointing.picked[0] : undefined)}{/snippet}
</Panel>
