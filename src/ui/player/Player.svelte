<!-- @component Steps through any storyline. Input only sets the wanted step; the picture follows from it. -->
<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import type { Frame, Storyline } from '#core/scene/storyline';
  import { watchInView } from '#ui/common/in-view';
  import Panel from '#ui/common/Panel.svelte';
  import { prepareMotion } from '#ui/stage/animator';
  import Stage from '#ui/stage/Stage.svelte';
  import { commandOf, type Command } from './keys';
  import Timeline from './Timeline.svelte';

  interface Props {
    storyline: Storyline;
    step?: number;
    /** Names the player for assistive technology. */
    label: string;
    /** Shown in place of the storyline's frame. */
    frame?: Frame;
    /** Text for a button that jumps to the next diamond on the timeline. */
    jump?: string;
    /** Asked before each move forwards; true means that it has used the move itself. */
    intercept?: () => boolean;
    /** The address of the current step, if it is not this page's own. */
    link?: () => Promise<string>;
    /** The only player on its page: it takes keys even when nothing has the focus. */
    alone?: boolean;
    aspect?: number;
    cell?: number;
    steady?: boolean;
    subject?: unknown;
    onvertex?: (id: number) => void;
    onedge?: (from: number, to: number) => void;
    /** More pictures, beside the stage. */
    beside?: Snippet;
    aside?: Snippet;
    /** Controls that come and go, such as the answers to a question. They stand below Next, so that it stays put. */
    prompt?: Snippet;
    /** Controls under the timeline. */
    tools?: Snippet;
  }

  let {
    storyline,
    step = $bindable(0),
    label,
    frame,
    jump,
    intercept,
    link,
    alone = false,
    beside,
    aside,
    prompt,
    tools,
    ...stage
  }: Props = $props();

  const SPEEDS = [1, 2, 4, 0.5];
  let root: HTMLElement;
  let playing = $state(false);
  let speed = $state(1);
  let steppedTo = $state(-1);

  const last = $derived(storyline.last);
  const at = $derived(Math.max(0, Math.min(step, last)));
  const shown = $derived(frame ?? storyline.frameAt(at));
  const nextKeyStep = $derived(storyline.ticks.find((tick) => tick.key && tick.step > at)?.step);

  function seek(wanted: number): void {
    playing = false;
    steppedTo = -1;
    step = Math.max(0, Math.min(wanted, last));
  }

  /** Says whether there was anywhere to go. */
  function advance(): boolean {
    if (intercept?.()) {
      playing = false;
      return true;
    }
    if (at === last) return false;
    step = steppedTo = at + 1;
    return true;
  }

  const actions: Record<Command, () => void> = {
    back: () => seek(at - 1),
    start: () => seek(0),
    end: () => seek(last),
    next() {
      playing = false;
      advance();
    },
    play() {
      const restarts = !playing && at === last;
      if (restarts) seek(0);
      playing = !playing;
      if (playing && !restarts) advance();
    },
  };

  export function next(): void {
    actions.next();
  }

  export function play(): void {
    if (!playing) actions.play();
  }

  function onKey(event: KeyboardEvent): void {
    const isMine = root.contains(event.target as Node) || (alone && event.target === document.body);
    const command = isMine ? commandOf(event) : undefined;
    if (!command) return;
    event.preventDefault();
    actions[command]();
  }

  $effect(() => {
    if (!playing) return;
    if (at === last) return void (playing = false);
    const timer = setTimeout(advance, (shown.lead ? 4200 : 1900) / speed);
    return () => clearTimeout(timer);
  });

  $effect(() => (playing ? watchInView(root, (inView) => (playing &&= inView)) : undefined));

  onMount(() => {
    const figure = root.closest('figure')?.id;
    const linked = Number(new URLSearchParams(location.search).get('step') ?? NaN);
    if (figure && location.hash === `#${figure}` && Number.isInteger(linked)) seek(linked);
    // The presenter asks through events, so that its code is not loaded before it is needed.
    root.addEventListener('clicker', (event) => {
      const isForward = (event as CustomEvent<number>).detail > 0;
      playing = false;
      if (isForward ? advance() : at > 0) event.preventDefault();
      if (!isForward) actions.back();
    });
    root.addEventListener('address', (event) => {
      (event as CustomEvent<{ link?: Promise<string> | string }>).detail.link =
        link?.() ?? new URL(`?step=${at}#${figure}`, location.href).href;
    });
  });

  async function startPresenting(): Promise<void> {
    void prepareMotion();
    const { present } = await import('#ui/present/present');
    present([root.closest('figure') ?? root]);
  }
</script>

<svelte:document onkeydown={onKey} />

<div class={['player', { 'has-facts': aside }]} role="group" aria-label={label} tabindex="-1" bind:this={root}>
  <Panel sentence={shown.sentence} {aside} footer={tools || jump ? footer : undefined}>
    <Stage scene={shown.scene} lead={steppedTo === at ? shown.lead : undefined} {speed} zoomable {...stage} />
    {@render beside?.()}
    {#snippet controls()}
      <span class="transport">
        <button type="button" class="icon" aria-label="Start" title="Go to the start (Home)" onclick={actions.start}>
          <svg viewBox="0 0 12 12" aria-hidden="true"><path d="M1 1h2v10H1zM11 1v10L3 6z" /></svg>
        </button>
        <button type="button" aria-disabled={at === 0 || undefined} onclick={actions.back}>Back</button>
        <button type="button" class="play" onclick={actions.play}>{playing ? 'Pause' : 'Play'}</button>
        <button type="button" class="primary" aria-disabled={at === last || undefined} onclick={actions.next}>
          Next
        </button>
        <button type="button" class="icon" aria-label="End" title="Go to the end (End)" onclick={actions.end}>
          <svg viewBox="0 0 12 12" aria-hidden="true"><path d="M9 1h2v10H9zM1 1v10l8-5z" /></svg>
        </button>
      </span>
      <span class="scrubber"><Timeline step={at} {last} ticks={storyline.ticks} onseek={seek} /></span>
      <button
        type="button"
        class="speed"
        aria-label="Speed {speed}×"
        onclick={() => (speed = SPEEDS[(SPEEDS.indexOf(speed) + 1) % SPEEDS.length])}
      >
        {speed}×
      </button>
      <button type="button" class="present" onclick={startPresenting}>Present</button>
      {@render prompt?.()}
    {/snippet}
  </Panel>
</div>

{#snippet footer()}
  {#if jump}
    <button
      type="button"
      class="off-stage"
      aria-disabled={nextKeyStep === undefined}
      onclick={() => {
        if (nextKeyStep === undefined) return;
        const wanted = nextKeyStep;
        seek(wanted);
        steppedTo = wanted;
      }}
    >
      <i class="diamond" aria-hidden="true"></i>{jump}
    </button>
  {/if}
  {@render tools?.()}
{/snippet}

<style>
  .player {
    --sentence-lines: 3;
    --stage-least: 13rem;
    border-radius: 0.6rem;
  }
  /* Shows which player the keys will move. */
  .player:focus-within {
    --panel-border: var(--faint);
  }
  .has-facts {
    --stage-most: max(14rem, min(34rem, 100vh - 20rem));
  }
  :global(.bare) .has-facts {
    --stage-most: max(13rem, 100vh - 16rem);
    @media (min-width: 56rem) {
      --stage-most: max(13rem, 100vh - 11.5rem);
    }
  }
  .transport {
    display: flex;
    gap: 0.3rem;
  }
  button.speed {
    width: 3.2em;
    padding-inline: 0;
  }
  .scrubber {
    display: flex;
    flex: 1 1 14rem;
    gap: 0.3rem;
    align-items: center;
  }
  @media (max-width: 36rem) {
    .transport {
      width: 100%;
    }
    .transport button:not(.icon) {
      flex: 1;
    }
    .scrubber {
      flex-basis: 100%;
      order: -1;
    }
  }

  .diamond {
    display: inline-block;
    width: 0.5rem;
    height: 0.5rem;
    margin-right: 0.6rem;
    background: var(--focus);
    rotate: 45deg;
    scale: 1.3;
  }
  :global(.on-screen) .scrubber {
    flex-basis: 9rem;
  }
  :global(.on-screen) :is(.present, .speed, .icon) {
    display: none;
  }
</style>
