<script lang="ts">
  import { hostFrom } from '#core/examples/hosts';
  import { epgModel, pathsAfter, traceTransformation } from '#core/paths/transformation';
  import Stretching from './Stretching.svelte';

  const host = hostFrom('a-b-c b-d', ['a b c', '. d .'], 'a-c a-d a');
  const threeCases = traceTransformation(host).filter((step) => step.kind !== 'stretch' || step.case !== 'one-vertex');
</script>

<Stretching
  {host}
  versions={[
    {
      name: 'Three cases',
      paths: pathsAfter(threeCases),
      says: 'C is only a leaf. No case stretches it, so it has no grid edge.',
    },
    { name: 'With a fourth case', paths: epgModel(host), says: 'C takes the whole auxiliary path of its leaf.' },
  ]}
/>
