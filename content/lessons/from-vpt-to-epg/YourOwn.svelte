<!-- @component The transformation on a host tree and paths that the reader types. -->
<script lang="ts">
  import { hostFrom } from '#core/examples/hosts';
  import { FORMATS, type Format } from '#core/formats/format';
  import TypedInput from '#ui/common/TypedInput.svelte';
  import TransformationPlayer from './TransformationPlayer.svelte';

  const [EDGES, ENDS] = ['a-b b-c c-d b-e', 'a-c e-b c-d b d'];
  const asLines = (items: string): string => items.replaceAll(' ', '\n').replaceAll('-', ' ');

  let host = $state.raw(hostFrom(EDGES, ['a b c d', '. e . .'], ENDS));
  let step = $state(0);
  let format = $state<Format>();
  const boxes = [
    { label: 'Host tree: one edge on each line', rows: 6, text: asLines(EDGES) },
    { label: 'Paths: two ends, or one vertex, on each line', rows: 6, text: asLines(ENDS) },
  ];
</script>

<TransformationPlayer {host} label="The transformation on your own paths" bind:step>
  {#snippet tools()}
    <TypedInput
      {boxes}
      action="Transform"
      read={async ([tree, paths]) => (await import('./read-host')).readHost(tree, paths, format)}
      onread={(reading) => ([host, step] = [reading.host, 0])}
    >
      <select aria-label="Format of the host tree" bind:value={format}>
        <option value={undefined}>Detect the tree’s format</option>
        {#each Object.entries(FORMATS) as [value, { title }] (value)}<option {value}>Read it as {title}</option>{/each}
      </select>
    </TypedInput>
  {/snippet}
</TransformationPlayer>
