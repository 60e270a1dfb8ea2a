<!-- @component The bar, keys and overlays of a presentation. The slides are the page's own figures, left in place. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { isTyping } from '#ui/player/keys';
  import { keepLegible } from './legibility';
  import './presenting.css';
  import QrCode from './QrCode.svelte';
  import { addressOf, spotlight, stepPlayer } from './spotlight';

  const { slides, onleave }: { slides: readonly HTMLElement[]; onleave: (last: HTMLElement) => void } = $props();

  const KEYS = [
    ['PageDown, →', 'next step, then next figure'],
    ['PageUp, ←', 'back'],
    ['Space', 'play or pause'],
    ['B', 'blank the screen'],
    ['C', 'show the pseudocode'],
    ['Q', 'QR code for this step'],
    ['?', 'these keys'],
    ['Esc', 'leave'],
  ];
  const page = document.documentElement;
  let root: HTMLElement;
  let index = $state(0);
  let overlay = $state<'blank' | 'keys' | 'qr'>();
  let showsCode = $state(false);
  const slide = $derived(slides[index]);
  const title = $derived(slide.querySelector('figcaption')?.textContent ?? '');

  function toggle(wanted: typeof overlay): void {
    overlay = overlay === wanted ? undefined : wanted;
  }

  function turn(direction: number): void {
    index = Math.max(0, Math.min(index + direction, slides.length - 1));
  }

  function click(direction: number): void {
    if (overlay) overlay = undefined;
    else if (!stepPlayer(slide, direction)) turn(direction);
  }

  const actions: Record<string, () => unknown> = {
    pagedown: () => click(1),
    pageup: () => click(-1),
    b: () => toggle('blank'),
    // Some clickers send a full stop for their blank button.
    '.': () => toggle('blank'),
    c: () => (showsCode = !showsCode),
    q: () => toggle('qr'),
    '?': () => toggle('keys'),
    escape: () => (overlay ? (overlay = undefined) : onleave(slide)),
  };

  function onKey(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    const movesWithin = isTyping(event.target) || (event.target as Element).matches('svg *, .zoom *, input');
    const arrow = movesWithin ? undefined : { arrowright: 'pagedown', arrowleft: 'pageup' }[key];
    const action = actions[arrow ?? key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey || (key.length === 1 && isTyping(event.target)))
      return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }

  onMount(() => {
    page.classList.add('presenting');
    // Where full screen is refused, as in a frame without permission, filling the window is enough.
    page.requestFullscreen?.().catch(() => {});
    return () => {
      page.classList.remove('presenting', 'shows-code');
      if (document.fullscreenElement) void document.exitFullscreen();
    };
  });
  $effect(() => spotlight(slide, root));
  $effect(() => keepLegible(slide));
  // Not an await block, whose code every lesson would then have to fetch.
  let address = $state<string>();
  $effect(() => {
    address = undefined;
    if (overlay === 'qr') void Promise.resolve(addressOf(slide)).then((found) => (address = found));
  });
  $effect(() => void page.classList.toggle('shows-code', showsCode));
</script>

<svelte:document onkeydowncapture={onKey} onfullscreenchange={() => document.fullscreenElement || onleave(slide)} />

<section class="presenter" aria-label="Presentation" bind:this={root}>
  <div class="presenter-bar">
    <strong aria-live="polite">{title}</strong>
    {#if slides.length > 1}
      <button type="button" aria-label="Previous figure" onclick={() => turn(-1)}>‹</button>
      <span>{index + 1}/{slides.length}</span>
      <button type="button" aria-label="Following figure" onclick={() => turn(1)}>›</button>
    {/if}
    {#if slide.querySelector('.pseudocode')}
      <button type="button" aria-pressed={showsCode} onclick={actions.c}>Pseudocode</button>
    {/if}
    <button type="button" aria-pressed={overlay === 'qr'} onclick={actions.q}>QR code</button>
    <button type="button" aria-pressed={overlay === 'keys'} onclick={actions['?']}>Keys</button>
    <button type="button" onclick={() => onleave(slide)}>Leave</button>
  </div>
  {#if overlay === 'blank'}
    <button type="button" class="blank" aria-label="Show the screen again" onclick={actions.b}></button>
  {:else if overlay === 'keys'}
    <div class="overlay" role="dialog" aria-label="Keys">
      <dl>
        {#each KEYS as [key, meaning] (key)}<dt>{key}</dt>
          <dd>{meaning}</dd>{/each}
      </dl>
    </div>
  {:else if overlay === 'qr'}
    <div class="overlay" role="dialog" aria-label="QR code">
      {#if address}<QrCode {address} />{/if}
    </div>
  {/if}
</section>

<style>
  .presenter-bar {
    position: fixed;
    inset: 0 0 auto;
    z-index: 12;
    display: flex;
    gap: 0.3rem;
    align-items: center;
    height: var(--bar);
    padding-inline: 0.6rem;
    border-bottom: 1px solid var(--rule);
    background: var(--tray);
    font: 0.875rem var(--sans);
    white-space: nowrap;
  }
  .presenter-bar strong {
    flex: 1;
    overflow: hidden;
    font-family: var(--hand);
    text-overflow: ellipsis;
  }
  .presenter-bar button {
    padding-inline: 0.35rem;
    font-size: 0.875rem;
  }
  .blank {
    position: fixed;
    inset: 0;
    z-index: 13;
    width: 100%;
    height: 100%;
    border: 0;
    border-radius: 0;
    background: #000;
    cursor: none;
  }
  .overlay {
    position: fixed;
    inset: var(--bar) 0 0;
    z-index: 11;
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    padding: 0.6rem;
    background: var(--sheet);
    font: 1rem / 1.4 var(--sans);
    text-align: center;
  }
  .overlay dl {
    display: grid;
    grid-template-columns: auto auto;
    gap: 0.3rem 1rem;
    text-align: left;
  }
  .overlay dt {
    font-weight: 700;
  }
  .overlay dd {
    margin: 0;
  }
</style>
