<!-- @component Pictures that do not change. Used without a client directive, it ships no script. -->
<script lang="ts">
  import type { Scene } from '#core/scene/scene';
  import type { Sentence } from '#core/scene/sentence';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from './Stage.svelte';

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
