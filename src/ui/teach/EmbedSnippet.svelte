<!-- @component Turns a playground link into the HTML that embeds it. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { element } from '#core/scene/markup';
  import CopyButton from '#ui/common/CopyButton.svelte';

  let embedPage = $state('../embed/');
  let link = $state('');
  const hash = $derived(link.includes('#') ? link.slice(link.indexOf('#')).trim() : '#example=paper&step=0');
  const snippet = $derived(
    element(
      'iframe',
      {
        src: embedPage + hash,
        title: 'Algorithm 1, step by step',
        width: '100%',
        height: 640,
        allow: 'fullscreen',
        style: 'border:0',
      },
      ' ',
    )
      .replaceAll('&#38;', '&amp;')
      .replace('> <', '><'),
  );

  onMount(() => (embedPage = new URL('../embed/', location.href).href));
</script>

<label class="stacked">
  A link from the playground’s Copy link, or nothing for the paper’s example
  <input type="text" bind:value={link} spellcheck="false" />
</label>
{#if link.trim() && !link.includes('#')}<p class="notice refusal" role="alert">
    That link has no part after #, so it names no tree. The snippet shows the paper’s example.
  </p>{/if}
<label class="stacked">The snippet <textarea rows="4" readonly value={snippet}></textarea></label>
<div class="row"><CopyButton label="Copy the snippet" text={() => snippet} /></div>

<style>
  label + label {
    margin-top: 0.6rem;
  }
</style>
