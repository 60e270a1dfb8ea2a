<!-- @component One or two drawings in which the reader picks an edge and a direction along it. -->
<script lang="ts">
  import type { Picture } from '#core/exercises/problem';
  import type { Sentence } from '#core/scene/sentence';
  import type { Edge } from '#core/tree/tree';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import { afterPick } from './looking';

  interface Props {
    edge: Edge;
    pictures: readonly Picture[];
    sentence: Sentence;
  }

  let { edge = $bindable(), pictures, sentence }: Props = $props();
</script>

<Panel {sentence}>
  {#each pictures as { scene, title }, i (i)}
    <Stage {scene} {title} cell={70} onedge={(from, to) => (edge = afterPick(edge, from, to))} />
  {/each}
  {#snippet controls()}
    <button type="button" onclick={() => (edge = [edge[1], edge[0]])}>Look the other way</button>
    <span class="hint">Or pick any edge.</span>
  {/snippet}
</Panel>
