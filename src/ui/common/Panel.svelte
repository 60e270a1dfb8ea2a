<!-- @component The card that every figure sits on: picture, then one sentence, then controls. -->
<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import type { Sentence } from '#core/scene/sentence';
  import Say from './Say.svelte';

  interface Props {
    /** The picture: one stage, or several side by side. */
    children: Snippet;
    /** Read out whenever it changes. */
    sentence?: Sentence;
    /** Puts the sentence first, for a question. */
    asks?: boolean;
    /** Beside the picture on a wide screen, and last on a narrow one. */
    aside?: Snippet;
    controls?: Snippet;
    footer?: Snippet;
  }

  const { children, sentence, asks = false, aside, controls, footer }: Props = $props();

  // Until the script runs, controls are disabled rather than deaf.
  let ready = $state(false);
  onMount(() => (ready = true));
</script>

<div class={['panel', { 'has-aside': aside, asks }]}>
  <div class="picture">{@render children()}</div>
  {#if sentence}<p class="sentence" aria-live="polite" aria-atomic="true"><span><Say {sentence} /></span></p>{/if}
  {#if controls}<fieldset class="controls" disabled={!ready}>{@render controls()}</fieldset>{/if}
  {#if footer}<fieldset class="controls footer" disabled={!ready}>{@render footer()}</fieldset>{/if}
  {#if aside}<div class="aside">{@render aside()}</div>{/if}
</div>
