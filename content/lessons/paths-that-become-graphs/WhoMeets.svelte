<!-- @component Four paths, and the two graphs that they give. -->
<script lang="ts">
  import { FOUR_PATHS } from '#core/examples/hosts';
  import { hostLayout } from '#core/scene/paths/layout';
  import type { GraphKind } from '#core/scene/paths/meeting';
  import { counted, say } from '#core/scene/sentence';
  import Choice from '#ui/common/Choice.svelte';
  import ModelAndGraph from '#ui/paths/ModelAndGraph.svelte';

  const layout = hostLayout(FOUR_PATHS);
  let kind = $state<GraphKind>('VPT');
</script>

<ModelAndGraph
  {layout}
  {kind}
  sentence={(pairs) =>
    say`${counted(pairs.length, 'pair')} of paths share ${kind === 'VPT' ? 'a vertex' : 'an edge'}, and the graph joins each pair. Point at one of its edges, or pick it, to see what the two share.`}
>
  {#snippet tools()}
    <Choice
      label="Paths meet when they"
      options={[
        ['VPT', 'Share a vertex'],
        ['EPT', 'Share an edge'],
      ]}
      bind:value={kind}
    />
  {/snippet}
</ModelAndGraph>
