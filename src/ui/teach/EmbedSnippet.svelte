<!-- @component Turns a link into the HTML that embeds what it shows, with a preview. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { embeddableOf, type Embeddable } from '#core/links/embed';
  import { element } from '#core/picture/markup';
  import CopyButton from '#ui/common/CopyButton.svelte';
  import { fittingHeight } from './fitting-height';

  const FIRST_HEIGHT = 640;

  let site = $state('');
  let link = $state('');
  /** What the preview has found out about the address that it loaded. */
  let found = $state.raw<{ address: string; height?: number; fault?: string }>();

  const wanted = $derived.by((): Partial<Embeddable> & { fault?: string } => {
    try {
      return embeddableOf(link);
    } catch (error) {
      return { fault: (error as Error).message };
    }
  });
  const measured = $derived(found?.address === wanted.address ? found : undefined);
  const [height, fault] = $derived([measured?.height ?? FIRST_HEIGHT, wanted.fault ?? measured?.fault]);
  const snippet = $derived(
    element(
      'iframe',
      {
        src: site + wanted.address,
        title: wanted.title,
        width: '100%',
        height,
        allow: 'fullscreen',
        style: 'border:0',
      },
      ' ',
    )
      .replaceAll('&#38;', '&amp;')
      .replace('> <', '><'),
  );

  async function measure(frame: HTMLIFrameElement): Promise<void> {
    const { address = '', id } = wanted;
    const result = await fittingHeight(frame, id);
    if (address === wanted.address) found = { address, ...result };
  }

  onMount(() => (site = new URL('..', location.href).href));
</script>

<label class="stacked">
  A link to a figure, a run, an exercise or an assignment; or nothing for the paper’s run
  <input type="text" bind:value={link} spellcheck="false" />
</label>
{#if fault}
  <p class="notice refusal" role="alert">{fault}</p>
{:else if site}
  <label class="stacked">The snippet <textarea rows="3" readonly value={measured ? snippet : ''}></textarea></label>
  <div class="row">
    <CopyButton label="Copy the snippet" text={() => snippet} /> <span class="hint">It will look like this:</span>
  </div>
  {#key wanted.address}
    <iframe
      src={site + wanted.address}
      title="Preview"
      {height}
      onload={({ currentTarget }) => measure(currentTarget as HTMLIFrameElement)}
    ></iframe>
  {/key}
{/if}

<style>
  label + label,
  iframe {
    margin-top: 0.6rem;
  }
  iframe {
    width: 100%;
    border: 0;
  }
</style>
