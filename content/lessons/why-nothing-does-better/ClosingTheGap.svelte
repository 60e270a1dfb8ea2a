<!-- @component The picture for the proof that balanced everywhere is best, on any tree. -->
<script lang="ts">
  import { boxOf } from '#core/entries/drawings';
  import type { DrawnTree } from '#core/entries/trees';
  import OtherTree from '#ui/common/OtherTree.svelte';
  import ProofPicture from '#ui/proof/ProofPicture.svelte';
  import { closingTheGap } from './closing-the-gap';
  import { middleOf, openedAt } from './middle';
  import { TWO_HUBS } from './two-hubs';

  let example = $state.raw(TWO_HUBS);

  function objection({ tree }: DrawnTree): string | undefined {
    return tree.labels.length < 3 ? 'This proof needs a tree with at least three vertices to show.' : undefined;
  }

  /** It fits a phone, and its v has two arms, a bend in one, and a name of its own. */
  function suits(candidate: DrawnTree): boolean {
    const { ends, v, arms } = middleOf(candidate);
    const { top, bottom } = boxOf(openedAt(candidate.drawing, ends));
    return bottom - top <= 4 && arms.length === 2 && arms[0].value > 0 && v !== ends[0];
  }
</script>

<ProofPicture frames={closingTheGap(example)} subject={example}>
  {#snippet tools()}
    <OtherTree size={16} drawn="best" {objection} {suits} onchange={(next = TWO_HUBS) => (example = next)} />
  {/snippet}
</ProofPicture>
