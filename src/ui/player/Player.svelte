<!-- @component Steps through any storyline: picture, sentence, timeline and one row of buttons. -->
<script lang="ts" generics="Shown extends Frame">
  import { onMount, untrack, type ComponentProps, type Snippet } from 'svelte';
  import type { Scene } from '#core/scene/scene';
  import { atStep, belongsToQuestions, frameAtStop, stopsOf, type Stop, type Stops } from '#core/story/stops';
  import type { Frame, Storyline } from '#core/story/storyline';
  import { useFigure } from '#ui/common/figure.svelte.ts';
  import { watchInView } from '#ui/common/in-view';
  import Panel from '#ui/common/Panel.svelte';
  import { prepareMotion } from '#ui/stage/animator';
  import Stage from '#ui/stage/Stage.svelte';
  import Controls, { type Extras } from './Controls.svelte';
  import { commandOf, type Command } from './keys';

  interface Props
    extends
      Extras,
      Pick<
        ComponentProps<typeof Stage>,
        'aspect' | 'cell' | 'steady' | 'follows' | 'subject' | 'lit' | 'onvertex' | 'onedge' | 'onpoint'
      > {
    storyline: Storyline<Shown>;
    /** The player's one position. */
    stop?: Stop;
    /** Its stops, and the frame at each, if there is more to them than the storyline's steps and reasons. */
    stops?: Stops;
    frameAt?: (stop: Stop) => Shown;
    /** Names the player for assistive technology. */
    label: string;
    /** Shown in place of the stop's own frame, as when the reader has picked something. */
    frame?: Shown;
    /** The address of the current step, if it is not this page's own. */
    link?: () => Promise<string>;
    /** The only player on its page: it takes keys even when nothing has the focus. */
    alone?: boolean;
    /** More pictures, beside the stage. */
    beside?: Snippet;
    /** Above the picture. It gets the frame that the picture has reached. */
    heading?: Snippet<[Shown]>;
    /** Beside the picture, or in a line below the sentence. It also gets the frame on the way, once that has a `doing`. */
    aside?: Snippet<[Shown, Shown | undefined]>;
    /** The figure's own controls, always in view. */
    tools?: Snippet;
  }

  let {
    storyline,
    stop = $bindable(atStep(0)),
    stops: givenStops,
    frameAt,
    label,
    frame,
    jump,
    waits = false,
    again,
    score,
    link,
    alone = false,
    beside,
    heading,
    aside,
    answers,
    pinned,
    more,
    tools,
    ...stage
  }: Props = $props();

  // How long Play rests on a step and on a reason.
  const STEP_MS = 1300;
  const REASON_MS = 2800;
  const figure = useFigure();
  const openingStop = untrack(() => stop);
  let root: HTMLElement;
  let speed = $state(1);
  let isPlaying = $state(false);
  /** Pause has caught the picture in the middle of a move. */
  let isHeld = $state(false);
  /** Where the timeline is being dragged, between two steps. */
  let scrubbed = $state<number>();

  const { last } = $derived(storyline);
  const stops = $derived(givenStops ?? stopsOf(storyline));
  const index = $derived(stops.indexOf(stop));
  const here = $derived(stops.at(index));
  /** It remembers the latest frame, because the stage has prepared its move for the very scene in that. */
  const frameOfIndex = $derived.by(() => {
    const list = stops;
    const frameOf = frameAt ?? frameAtStop.bind(undefined, storyline);
    let latest: { index: number; frame: Shown } | undefined;
    return (at: number): Shown => {
      if (latest?.index !== at) latest = { index: at, frame: frameOf(list.at(at)) as Shown };
      return latest.frame;
    };
  });
  const wanted = $derived(frame ?? frameOfIndex(index));
  const scrubbedFrom = $derived(scrubbed === undefined ? undefined : Math.min(Math.floor(scrubbed), last - 1));
  const scrubbedEnds = $derived(
    scrubbedFrom === undefined
      ? undefined
      : [frameAtStop(storyline, atStep(scrubbedFrom, true)), storyline.frameAt(scrubbedFrom + 1)],
  );
  const shown = $derived(scrubbedEnds?.[1] ?? wanted);
  // Words and numbers wait for the picture, unless they are of another storyline.
  let reached = $state.raw(untrack(() => ({ frame: wanted, step: here.step, storyline })));
  const isMoving = $derived(scrubbedEnds !== undefined || reached.frame.scene !== wanted.scene);
  const told = $derived(scrubbedEnds?.[0] ?? (isMoving && reached.storyline === storyline ? reached.frame : wanted));
  const coming = $derived(isMoving && shown.doing && (scrubbedEnds || here.step > reached.step) ? shown : undefined);

  function noteArrival(scene: Scene): void {
    if (scene === wanted.scene) reached = { frame: wanted, step: here.step, storyline };
  }

  function goTo(wantedIndex: number): void {
    isHeld = false;
    stop = stops.at(wantedIndex);
  }

  function seek(wantedIndex: number): void {
    isPlaying = false;
    goTo(wantedIndex);
  }

  /** A move that Pause has held is finished before the next begins. */
  function advance(): void {
    const isAtEnd = index === stops.length - 1;
    if (isHeld) isHeld = false;
    else if (!isAtEnd && !waits) goTo(index + 1);
    else isPlaying = false;
    if (belongsToQuestions(here)) isPlaying = false;
  }

  function togglePlay(): void {
    if (isPlaying) isHeld = isMoving;
    isPlaying = !isPlaying;
    if (!isPlaying) return;
    if (index === stops.length - 1 && !isHeld) goTo(0);
    else if (isHeld || !isMoving) advance();
  }

  const actions: Record<Command, () => void> = {
    back: () => index > 0 && seek(index - 1),
    next() {
      isPlaying = false;
      advance();
    },
    start: () => seek(0),
    end: () => score === undefined && seek(stops.length - 1),
    play: togglePlay,
  };

  figure.offerSteps(() => ({ length: stops.length, position: index, opening: stops.indexOf(openingStop), seek }));
  figure.address = () => link?.() ?? `?step=${here.step}${here.kind === 'reason' ? '&reason=1' : ''}#${figureId()}`;

  function figureId(): string | undefined {
    return root.closest('figure')?.id;
  }

  export function pause(): void {
    isPlaying = false;
  }

  export function play(): void {
    if (!isPlaying) actions.play();
  }

  function onKey(event: KeyboardEvent): void {
    const isMine = root.contains(event.target as Node) || (alone && event.target === document.body);
    const command = isMine ? commandOf(event) : undefined;
    if (!command) return;
    event.preventDefault();
    actions[command]();
  }

  $effect(() => {
    if (!isPlaying || isMoving) return;
    void wanted;
    const restMs = here.kind === 'reason' ? REASON_MS : STEP_MS;
    const timer = setTimeout(advance, index === stops.length - 1 ? 0 : restMs / speed);
    return () => clearTimeout(timer);
  });

  $effect(() => (isPlaying ? watchInView(root, (inView) => (isPlaying &&= inView)) : undefined));

  // Anything else that changes the picture ends a pause.
  $effect(() => {
    void wanted;
    isHeld = false;
  });

  onMount(() => {
    const query = new URLSearchParams(location.search);
    const linked = Number(query.get('step') ?? NaN);
    const isLinked = location.hash === `#${figureId()}` && Number.isInteger(linked);
    if (isLinked) seek(stops.indexOf(atStep(linked, query.has('reason'))));
  });

  async function startPresenting(): Promise<void> {
    void prepareMotion();
    const { present } = await import('#ui/present/present');
    present([root.closest('figure') ?? root]);
  }
</script>

<svelte:document onkeydown={onKey} />

<div class={['player', { follows: stage.follows }]} role="group" aria-label={label} tabindex="-1" bind:this={root}>
  <Panel
    sentence={coming?.doing ?? told.sentence}
    isInterim={coming !== undefined}
    aside={aside && facts}
    footer={tools}
  >
    <Stage
      scene={shown.scene}
      between={scrubbedEnds && { from: scrubbedEnds[0].scene, moment: (scrubbed ?? 0) - (scrubbedFrom ?? 0) }}
      coming={() => (index + 1 < stops.length ? frameOfIndex(index + 1).scene : undefined)}
      heading={heading && counter}
      paused={isHeld}
      onarrive={noteArrival}
      {speed}
      zoomable
      {...stage}
    />
    {@render beside?.()}
    {#snippet controls()}
      <Controls
        {storyline}
        stop={here}
        {isPlaying}
        isFirst={index === 0}
        isLast={index === stops.length - 1 && !isHeld}
        {actions}
        onseek={(target) => seek(stops.indexOf(target))}
        bind:scrubbed
        {score}
        {jump}
        {waits}
        {again}
        {answers}
        {pinned}
        {more}
        bind:speed
        onpresent={startPresenting}
      />
    {/snippet}
  </Panel>
</div>

{#snippet counter()}{@render heading?.(told)}{/snippet}
{#snippet facts()}{@render aside?.(told, coming)}{/snippet}

<style>
  .player {
    --sentence-lines: 3;
    --stage-least: 13rem;
    border-radius: 0.6rem;
    container: player / inline-size;
  }
  /* Shows which player the keys will move. */
  .player:focus-within {
    --panel-border: var(--faint);
  }
  .follows {
    --sentence-lines: 2;
    --stage-height: var(--player-stage, clamp(13rem, min(100svh - 19.5rem, 75vw), 30rem));
    --stage-most: none;
  }
</style>
