<script lang="ts">
  import { FOUR_PATHS as host } from '#core/examples/hosts';
  import { copiedPaths } from '#core/paths/host';
  import { epgModel } from '#core/paths/transformation';
  import Stretching from './Stretching.svelte';
</script>

<Stretching
  {host}
  versions={[
    { name: 'As they are', paths: copiedPaths(host), says: 'On a grid, meeting at a point is not enough.' },
    { name: 'Stretched', paths: epgModel(host), says: 'Some ends reach half an edge further.' },
  ]}
/>
