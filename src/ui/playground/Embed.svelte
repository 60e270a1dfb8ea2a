<!-- @component The player alone, showing whatever its link says. It stores nothing. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { hasLink } from '#ui/common/address';
  import { Session } from './session.svelte';
  import Viewer from './Viewer.svelte';

  const session = new Session();
  const link = async (): Promise<string> => new URL(`../playground/#${await session.hash()}`, location.href).href;
  let href = $state('../playground/');

  function followLink(): void {
    if (hasLink()) void session.open(location.hash);
  }

  onMount(followLink);
  $effect(() => void link().then((address) => (href = address)));
</script>

<svelte:window onhashchange={followLink} />

<Viewer {session} {link}>
  {#snippet more()}<a class="button" {href} target="_blank">Open in Fewest Bends</a>{/snippet}
</Viewer>
