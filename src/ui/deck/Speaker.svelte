<!-- @component The speaker's window. It is the deck's own page, so it has the notes at hand. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { titleOf } from '#ui/present/spotlight';
  import type { Cue, Message } from './speaker-line';

  const { line }: { line: string } = $props();

  let channel: BroadcastChannel | undefined;
  let cue = $state.raw<Cue>();
  let now = $state(Date.now());
  // The window's history outlasts a reload.
  let startedAt = $state<number | undefined>(history.state?.startedAt);

  const slide = $derived(cue && document.querySelector<HTMLElement>(`[data-slide="${CSS.escape(cue.slide)}"]`));
  const notes = $derived(slide?.nextElementSibling?.matches('.notes') ? slide.nextElementSibling.innerHTML : '');
  const part = $derived(slide?.closest<HTMLElement>('[data-until]')?.dataset);
  const seconds = $derived(startedAt ? Math.max(0, Math.floor((now - startedAt) / 1000)) : 0);
  const late = $derived(Math.ceil(seconds / 60 - Number(part?.until)));
  const early = $derived(Math.floor(Number(part?.from) - seconds / 60));

  const pace = $derived.by(() => {
    if (!startedAt) return 'The clock starts with the next slide.';
    if (late > 0) return `${late} min behind.`;
    return early > 0 ? `${early} min ahead.` : 'On time.';
  });

  function setClock(from: number | undefined): void {
    startedAt = from;
    history.replaceState({ startedAt }, '');
  }

  function press(wants: number): void {
    channel?.postMessage({ wants } satisfies Message);
  }

  function onKey(event: KeyboardEvent): void {
    const wants = { PageDown: 1, ArrowRight: 1, ArrowDown: 1, PageUp: -1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (!wants) return;
    event.preventDefault();
    press(wants);
  }

  onMount(() => {
    channel = new BroadcastChannel(line);
    channel.onmessage = ({ data }: MessageEvent<Message>) => {
      if (!('cue' in data)) return;
      if (!startedAt && cue && cue.slide !== data.cue.slide) setClock(Date.now());
      cue = data.cue;
    };
    press(0);
    const timer = setInterval(() => (now = Date.now()), 500);
    return () => {
      clearInterval(timer);
      channel?.close();
    };
  });
</script>

<svelte:window onkeydown={onKey} />

<div class="speaker">
  <header class="row">
    <span class="clock" role="timer">{Math.floor(seconds / 60)}:{String(seconds % 60).padStart(2, '0')}</span>
    {#if part}
      <span>
        {part.part}: minutes {part.from} to {part.until}.
        <b class={late > 0 ? 'tone-bend' : 'tone-fresh'}>
          {pace}
        </b>
      </span>
    {/if}
    <span class="spacer"></span>
    <button type="button" onclick={() => setClock(undefined)}>Reset the clock</button>
    <button type="button" onclick={() => press(-1)}>Back</button>
    <button type="button" class="primary" onclick={() => press(1)}>Next</button>
  </header>
  {#if cue && slide}
    <section>
      <h2>{cue.position}. {titleOf(slide)}</h2>
      <!-- eslint-disable svelte/no-at-html-tags -- the deck's own markup -->
      <div class="said">{@html notes}</div>
      {#if cue.answer}<h3>The answer</h3>
        <div class="answer">{@html cue.answer}</div>{/if}
    </section>
    <section>
      <h3>{cue.next ? 'Next slide' : 'This is the last slide.'}</h3>
      {#if cue.next}<div class="preview" inert><iframe title="Next slide" src="?preview#{cue.next}"></iframe></div>{/if}
    </section>
  {:else}
    <p>Waiting for the deck. Press S in its window.</p>
  {/if}
</div>

<style>
  .speaker {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 410px;
    gap: 0 1.5rem;
    padding: 0.8rem 1.2rem;
  }
  header {
    grid-column: 1 / -1;
    gap: 0.4rem 0.8rem;
    padding-bottom: 0.6rem;
    border-bottom: 1px solid var(--rule);
  }
  .clock {
    min-width: 3em;
    font: 600 2rem var(--serif);
  }
  h2,
  h3 {
    margin-block: 0.9rem 0.4rem;
  }
  .answer {
    padding: 0.1rem 0.8rem;
    background: var(--fresh-wash);
  }
  .answer :global(.live-only) {
    display: none;
  }
  .preview {
    height: 309px;
    overflow: hidden;
    border: 1px solid var(--rule);
  }
  iframe {
    width: 1024px;
    height: 768px;
    border: 0;
    scale: 0.4;
    transform-origin: 0 0;
  }
  @media (max-width: 50rem) {
    .speaker {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
