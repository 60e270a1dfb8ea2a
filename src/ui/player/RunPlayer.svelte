<!-- @component Algorithm 1 in the player. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import type { Drawing } from '#core/grid/drawing';
  import type { Run } from '#core/grid/run';
  import { FIRST_VIEW, type RunView } from '#core/links/recipe';
  import { namesIn } from '#core/scene/sentence';
  import { endingWithoutWitness } from '#core/story/run/ending';
  import type { RunFrame } from '#core/story/run/frames';
  import { questionCounts, stopOfView, storylineOfRun, viewAfterPick, viewAtStop } from '#core/story/run/position';
  import type { Question } from '#core/story/run/questions';
  import { keyOfQuestion, scoreOf, type Outcome, type Outcomes } from '#core/story/run/score';
  import type { RunState } from '#core/story/run/state';
  import { screenOf } from '#core/story/run/view';
  import { atStep, belongsToQuestions, stopsOf, type Stop } from '#core/story/stops';
  import type { Frame } from '#core/story/storyline';
  import { useFigure } from '#ui/common/figure.svelte.ts';
  import Answers from './Answers.svelte';
  import GivenTree from './GivenTree.svelte';
  import Player from './Player.svelte';
  import RunFacts from './RunFacts.svelte';
  import RunHeading from './RunHeading.svelte';
  import RunTools from './RunTools.svelte';
  import { Tidying, type Tidy } from './tidying.svelte';

  interface Props {
    run: Run;
    view?: RunView;
    label?: string;
    alone?: boolean;
    subject?: unknown;
    /** Whether the closing stop may speak of a witness. */
    certifies?: boolean;
    link?: () => Promise<string>;
    /** Packs the last drawing; by default on this thread. */
    tidy?: Tidy;
    /** The run may yet be replaced by one that is being fetched, so a presentation waits. */
    isLoading?: boolean;
    /** Lets an editor take over the picture and its picks. */
    editing?: { decorate(frame: Frame): Frame; pick(id: number): void };
    /** More controls behind More. */
    more?: Snippet;
  }

  let {
    run,
    view = $bindable(FIRST_VIEW),
    label = 'Algorithm 1, step by step',
    certifies = true,
    tidy = tidyHere,
    isLoading = false,
    editing,
    more: extra,
    ...rest
  }: Props = $props();

  async function tidyHere(finished: Run): Promise<Drawing> {
    return (await import('#core/grid/tidy')).tidyDrawing(finished);
  }

  const figure = useFigure();
  const tidying = new Tidying();
  const first = untrack(() => ({ run, view }));
  let player: Player<RunFrame>;
  let pointed = $state<number>();
  /** Fetched when Predict is first switched on. */
  let questionCode = $state.raw<typeof import('#core/story/run/questions')>();

  const isDetailed = $derived(view.detailed);
  const lastStep = $derived(run.trace.steps.length);
  const storyline = $derived(storylineOfRun(run, isDetailed));
  const predicts = $derived(view.predicts && !isDetailed && !editing && run.trace.ties === 'careful');
  const counts = $derived(questionCounts(run));
  /** Starts afresh with each run, and each time that Predict is switched on. */
  let outcomes: Outcomes = $derived.by(() => {
    void [run, predicts];
    return {};
  });
  const countAfter = (step: number): number => counts[step];
  // In front of a class, Back takes a reveal back, so no question is ever settled.
  const isSettled = (step: number, question: number): boolean =>
    figure.viewing === 'reading' && outcomes[keyOfQuestion({ step, question })] !== undefined;
  const stops = $derived(stopsOf(storyline, predicts ? { countAfter, isSettled } : undefined));
  const stop = $derived(stops.at(stops.indexOf(stopOfView(run, view))));
  const openQuestion = $derived(stop.kind === 'question' ? questionAt(stop) : undefined);
  // Edits say where a leaf goes in the run's own drawing, so no other may be on screen.
  const wantsTidy = $derived(view.tidied && !editing && view.step >= lastStep);

  function questionAt({ step, question }: Stop): Question | undefined {
    return question === undefined ? undefined : questionCode?.questionAfter(run, step, question);
  }

  /** The frame of a stop, as it is before the reader picks anything. */
  const frameAt = $derived.by(() => {
    void [run, outcomes, questionCode];
    const plainView = { ...FIRST_VIEW, detailed: isDetailed };
    return (at: Stop): RunFrame => {
      if (at.kind === 'end' && !certifies) return endingWithoutWitness(run);
      const frame = screenOf(run, viewAtStop(run, plainView, at));
      const asked =
        belongsToQuestions(at) && questionCode?.frameAmongQuestions(run, at, outcomes[keyOfQuestion(at)]?.given);
      return asked ? { ...asked, state: frame.state } : frame;
    };
  });

  /** What the reader has asked to see at this stop, if anything. */
  const askedFor = $derived.by((): RunFrame | undefined => {
    const isPlain = view.picked.length === 0 && !wantsTidy && !editing;
    if (isPlain || belongsToQuestions(stop)) return undefined;
    const { step, event } = viewAtStop(run, view, stop);
    const screen = screenOf(run, { ...view, step, event }, wantsTidy ? tidying.drawingOf(run) : undefined);
    return { ...(editing?.decorate(screen) ?? screen), state: screen.state };
  });

  function goTo(wanted: Stop, outcome: Outcome = { isRight: false }): void {
    const key = keyOfQuestion(wanted);
    const skipsQuestion = wanted.kind === 'answer' && !outcomes[key] && key !== keyOfQuestion(stop);
    // A reader who comes to a question from behind meets the question, and not its answer.
    const target: Stop = skipsQuestion && figure.viewing === 'reading' ? { ...wanted, kind: 'question' } : wanted;
    if (target.kind === 'question') outcomes = { ...outcomes, [key]: undefined };
    if (target.kind === 'answer') outcomes = { ...outcomes, [key]: outcomes[key] ?? outcome };
    view = viewAtStop(run, view, target);
  }

  /** With nothing `given`, the reader has asked to be shown the answer. */
  function answer(given: number | undefined): void {
    const isRight = openQuestion?.accepted.some((accepted) => accepted === given) ?? false;
    goTo({ ...stop, kind: 'answer' }, { given, isRight, gaveUp: given === undefined });
  }

  /** A run that opens with Predict on counts its questions as clicks, even while it is off, so that its links stay true. */
  const clickStops = $derived(
    first.view.predicts && !isDetailed && !predicts ? stopsOf(storyline, { countAfter }) : stops,
  );

  function seekClick(position: number): void {
    const direction = position < clickStops.indexOf(stop) ? -1 : 1;
    let index = position;
    while (!predicts && index < clickStops.length - 1 && belongsToQuestions(clickStops.at(index))) index += direction;
    player.pause();
    goTo(clickStops.at(index));
  }

  figure.offerSteps(() => ({
    length: clickStops.length,
    position: clickStops.indexOf(stop),
    opening: run === first.run ? clickStops.indexOf(stopOfView(run, { ...first.view, detailed: isDetailed })) : 0,
    answer: openQuestion && questionCode?.feedbackOn(openQuestion, undefined, namesIn(run.tree)),
    isReady: !isLoading && (!predicts || questionCode !== undefined),
    seek: seekClick,
  }));

  /** The frame on screen, for whoever wants to save it. */
  export function currentFrame(): Frame {
    return askedFor ?? frameAt(stop);
  }

  export function play(): void {
    player.play();
  }

  function pick(v: number): void {
    if (editing) editing.pick(v);
    else if (openQuestion?.kind === 'vertex') answer(v);
    else view = viewAfterPick(view, v);
  }

  function togglePredict(): void {
    // A finished run has nothing left to predict.
    const startsOver = !predicts && view.step >= lastStep;
    view = { ...(startsOver ? FIRST_VIEW : view), event: 0, detailed: false, asking: undefined, predicts: !predicts };
  }

  function startAgain(): void {
    outcomes = {};
    goTo(atStep(0));
  }

  async function loadQuestions(): Promise<void> {
    questionCode = await import('#core/story/run/questions');
  }

  async function pack(): Promise<void> {
    if (!(await tidying.request(run, tidy))) view = { ...view, tidied: false };
  }

  $effect(() => void (predicts && loadQuestions()));
  $effect(() => void (wantsTidy && pack()));
</script>

<Player
  bind:this={player}
  {storyline}
  {stops}
  {frameAt}
  frame={askedFor}
  bind:stop={() => stop, (wanted) => goTo(wanted)}
  {label}
  jump="Next balance step"
  score={predicts ? scoreOf(outcomes) : undefined}
  answers={openQuestion && answers}
  waits={stop.kind === 'question' && figure.viewing === 'reading'}
  again={figure.viewing === 'reading' ? { label: predicts ? 'Another go' : 'Replay', start: startAgain } : undefined}
  lit={pointed}
  onpoint={([v]) => (pointed = v >= 0 ? v : undefined)}
  onvertex={pick}
  follows
  {...rest}
>
  {#snippet heading({ state })}
    <RunHeading tree={run.tree} {state} {givenTree} />
  {/snippet}
  {#snippet aside({ state }, coming)}
    <RunFacts
      tree={run.tree}
      {state}
      event={coming?.state.event ?? state.event}
      {isDetailed}
      isOver={stop.kind === 'end'}
      {givenTree}
    />
  {/snippet}
  {#snippet pinned()}
    {#if run.trace.ties === 'careful' && !editing}
      <label class="switch">
        <input type="checkbox" role="switch" checked={predicts} onchange={togglePredict} /> Predict
      </label>
    {/if}
  {/snippet}
  {#snippet more()}
    {#if !predicts}<RunTools bind:view {lastStep} canTidy={!editing} />{/if}
    {@render extra?.()}
  {/snippet}
</Player>

{#snippet answers()}{#if openQuestion}<Answers question={openQuestion} onanswer={answer} />{/if}{/snippet}

{#snippet givenTree(state: RunState)}
  <GivenTree {run} {state} showsSweep={!predicts && !isDetailed && state.event !== undefined} bind:pointed />
{/snippet}
