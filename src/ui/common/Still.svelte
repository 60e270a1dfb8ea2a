<!-- @component Pictures that do not change. Used without a client directive, it ships no script. -->
<script lang="ts">
  import type { Scene } from '#core/scene/scene';
  import type { Sentence } from '#core/scene/sentence';
  import Stage from '#ui/stage/Stage.svelte';
  import Panel from './Panel.svelte';

  const {
    scenes,
    titles = [],
    sentence,
    cell,
  }: { scenes: readonly Scene[]; titles?: readonly string[]; sentence?: Sentence; cell?: number } = $props();
</script>

<Panel {sentence}>
  {#each scenes as scene, i (i)}<Stage {scene} {cell} title={titles[i]} />{/each}
</Panel>
