<!-- @component The bend counter: b(M) in large type, and a few words on what it counts. -->
<script lang="ts">
  import { counted, type Sentence } from '#core/scene/sentence';
  import Say from './Say.svelte';

  const { bends, of }: { bends: number; of?: Sentence } = $props();
</script>

<p class="counter">
  <strong data-bends={bends}>{counted(bends, 'bend')}</strong>
  {#if of}<span><Say sentence={of} /></span>{/if}
</p>
