<!-- @component The transformed family P_k beside its interval model, for a k of the reader's choice. -->
<script lang="ts">
  import type { Point } from '#core/grid/drawing';
  import { counted, italic, say, stress } from '#core/scene/sentence';
  import Choice from '#ui/common/Choice.svelte';
  import Panel from '#ui/common/Panel.svelte';
  import Stage from '#ui/stage/Stage.svelte';
  import { pkScenes } from './pk-scenes';

  /** The places of the vertices of T_k, for each k from 1 up. */
  const { drawings }: { drawings: readonly (readonly Point[])[] } = $props();

  let k = $state(4);
  const { onGrid, onLine, bends } = $derived(pkScenes(k, drawings[k - 1]));
</script>

<Panel
  sentence={say`For ${italic('k')} = ${k} the transformation leaves ${stress('bend', counted(bends, 'bend'))} on P. The same graph has a model with ${stress('fresh', 'no bend at all')}.`}
>
  <Stage scene={onGrid} title="After the transformation" cell={52} aspect={1.3} speed={Infinity} />
  <Stage scene={onLine} title="Interval model" cell={70} speed={Infinity} />
  {#snippet controls()}
    <Choice label="k" options={drawings.map((_, i) => [i + 1, say`${italic('k')} = ${i + 1}`])} bind:value={k} />
  {/snippet}
</Panel>
