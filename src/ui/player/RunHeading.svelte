<!-- @component The bend counter of a run. Where there is no room beside the drawing, it also offers the given tree in its place. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { namesIn, say } from '#core/scene/sentence';
  import type { RunState } from '#core/story/run/state';
  import type { Tree } from '#core/tree/tree';
  import Counter from '#ui/common/Counter.svelte';

  const {
    tree,
    state: runState,
    givenTree,
  }: { tree: Tree; state: RunState; givenTree: Snippet<[RunState]> } = $props();

  let showsGivenTree = $state(false);
  const name = $derived(namesIn(tree));
  const { bends, worst } = $derived(runState);
</script>

<Counter
  {bends}
  of={worst.length > 1 ? say`worst path: ${name(worst[0])} to ${name(worst[worst.length - 1])}` : undefined}
  oneLine
/>
<button type="button" class="quiet" aria-expanded={showsGivenTree} onclick={() => (showsGivenTree = !showsGivenTree)}>
  {showsGivenTree ? 'Its drawing' : 'The tree'}
</button>
{#if showsGivenTree}<div class="in-place">{@render givenTree(runState)}</div>{/if}

<style>
  .in-place {
    position: absolute;
    inset: max(44px, 1.7rem) 0 0;
    z-index: 1;
    display: flex;
    padding-inline: var(--inset, 1rem);
    background: var(--sheet);
  }
  button {
    margin-left: auto;
    padding-inline: 0.4rem;
    white-space: nowrap;
  }
  /* From this width the given tree stands beside the drawing, except on a slide. */
  @media (min-width: 56rem) {
    :is(button, .in-place):not(:global(.on-screen *)) {
      display: none;
    }
  }
</style>
