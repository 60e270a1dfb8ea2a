<!-- @component The transformed family P_k beside its interval model, for a k of the reader's choice. -->
<script lang="ts">
  import type { Point } from '#core/entries/drawings';
  import Choice from '#ui/common/Choice.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import { pkPlate, pkScenes } from './pk-scenes';

  /** The places of the vertices of T_k, for each k from 1 up. */
  const { drawings }: { drawings: readonly (readonly Point[])[] } = $props();

  let k = $state(4);
  const { scenes, titles, sentence } = $derived(pkPlate(pkScenes(k, drawings[k - 1])));
</script>

<Panel {sentence}>
  <Stage scene={scenes[0]} title={titles[0]} cell={60} aspect={1.35} speed={Infinity} />
  <Stage scene={scenes[1]} title={titles[1]} cell={140} aspect={2.3} speed={Infinity} />
  {#snippet controls()}
    <i aria-hidden="true">k</i>
    <Choice label="k" options={drawings.map((_, i) => [i + 1, String(i + 1)])} bind:value={k} />
  {/snippet}
</Panel>
