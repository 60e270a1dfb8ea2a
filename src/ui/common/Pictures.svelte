<!-- @component Stages side by side, or under one another where there is no room. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  /** `leads`: the first picture is what a problem is about, and any others are for the answer. */
  const { children, leads = false }: { children: Snippet; leads?: boolean } = $props();
</script>

<div class={['picture', { leads }]}>{@render children()}</div>

<style>
  .picture {
    --share: 1 1 19rem;
    display: flex;
    flex-wrap: wrap;
    min-width: 0;
  }
  /* A picture may set a --share of its own. */
  .picture > :global(*) {
    flex: var(--share);
    min-width: 0;
  }
  .leads {
    --share: 1 1 12rem;
  }
  .leads > :global(:first-child) {
    --share: 4 1 22rem;
  }
  :global(.on-screen) .picture {
    --share: 1 1 9rem;
  }
  :global(.on-screen) .leads {
    --share: 1 1 0;
  }
  :global(.on-screen) .leads > :global(:first-child) {
    --share: 2.6 1 0;
  }
</style>
