<!-- @component Paths laid on the grid just as they are, and then stretched, with the edges that the graph lacks. -->
<script lang="ts">
  import type { GridPath } from '#core/paths/grid-path';
  import type { Host } from '#core/paths/host';
  import { pairName } from '#core/scene/paths/graph-scene';
  import { hostLayout } from '#core/scene/paths/layout';
  import { listOf, say, stress } from '#core/scene/sentence';
  import Choice from '#ui/common/Choice.svelte';
  import ModelAndGraph from '#ui/paths/ModelAndGraph.svelte';

  interface Props {
    host: Host;
    /** Each version has the text of its button, its paths and the start of its sentence. The last is the longest. */
    versions: readonly { name: string; paths: readonly GridPath[]; says: string }[];
  }

  const { host, versions }: Props = $props();
  const layout = $derived(hostLayout(host, versions[versions.length - 1].paths));
  let version = $state(0);
</script>

<ModelAndGraph
  {layout}
  kind="EPG"
  look={{ ground: 'model', shown: versions[version].paths }}
  sentence={(_, missing) =>
    say`${versions[version].says} ${
      missing.length > 0
        ? say`The graph lacks ${stress('bend', listOf(missing.map((pair) => pairName(layout.tags, pair))))}.`
        : stress('fresh', 'The graph is now the VPT graph.')
    }`}
>
  {#snippet tools()}
    <Choice label="Paths" options={versions.map(({ name }, i) => [i, name])} bind:value={version} />
  {/snippet}
</ModelAndGraph>
