<!-- @component The picture for the proof of Lemma 2, on any tree with a fork. -->
<script lang="ts">
  import type { DrawnTree } from '#core/entries/trees';
  import OtherTree from '#ui/common/OtherTree.svelte';
  import ProofPicture from '#ui/proof/ProofPicture.svelte';
  import { neverHurts, vertexToBalance } from './never-hurts';

  // More rows than this are hard to read on a phone.
  const MOST_ROWS = 6;
  let example = $state.raw<DrawnTree>();

  function suits(other: DrawnTree): boolean {
    const { top, bottom } = neverHurts(other)[0].scene.frame;
    return bottom - top < MOST_ROWS + 1;
  }

  function objection(other: DrawnTree): string | undefined {
    return vertexToBalance(other) === undefined
      ? 'This picture needs a fork that is not balanced, and we found no such drawing of your tree.'
      : undefined;
  }
</script>

<ProofPicture frames={neverHurts(example)} subject={example}>
  {#snippet tools()}
    <OtherTree size={11} drawn="any" {suits} {objection} onchange={(other) => (example = other)} />
  {/snippet}
</ProofPicture>
