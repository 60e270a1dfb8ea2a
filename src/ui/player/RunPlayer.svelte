<!-- @component Algorithm 1 in the player. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { FIRST_VIEW, type RunView } from '#core/formats/recipe';
  import type { Drawing } from '#core/grid/drawing';
  import type { Run } from '#core/grid/run';
  import { ticksOf } from '#core/scene/run/frames';
  import { detailedPositions, momentAt, positionOf } from '#core/scene/run/moment';
  import { stateAt } from '#core/scene/run/state';
  import { tidiedState, viewFrame } from '#core/scene/run/view';
  import type { Frame, Storyline } from '#core/scene/storyline';
  import Say from '#ui/common/Say.svelte';
  import Player from './Player.svelte';
  import type { Quiz } from './quiz.svelte';
  import RunFacts from './RunFacts.svelte';

  interface Props {
    run: Run;
    view?: RunView;
    label?: string;
    alone?: boolean;
    aspect?: number;
    subject?: unknown;
    /** Offers the certificate at the last step. */
    certifies?: boolean;
    link?: () => Promise<string>;
    /** Packs the last drawing; by default on this thread. */
    tidy?: (run: Run) => Promise<Drawing | undefined>;
    /** Lets an editor take over the picture and its picks. */
    editing?: { decorate(frame: Frame): Frame; pick(id: number): void };
    /** More controls under the timeline. */
    more?: Snippet;
  }

  let {
    run,
    view = $bindable(FIRST_VIEW),
    label = 'Algorithm 1, step by step',
    certifies = true,
    tidy = tidyHere,
    editing,
    more,
    ...rest
  }: Props = $props();

  async function tidyHere(finished: Run): Promise<Drawing> {
    return (await import('#core/grid/tidy')).tidyDrawing(finished);
  }

  let player: Player;
  let QuizOf = $state.raw<typeof Quiz>();
  let predicts = $state(false);
  let packed = $state.raw<{ run: Run; drawing: Drawing }>();

  const lastStep = $derived(run.trace.steps.length);
  const positions = $derived(detailedPositions(run.trace));
  const detailed = $derived(view.detailed);
  const position = $derived(detailed ? positionOf(positions, view) : Math.min(view.step, lastStep));
  const moment = $derived(detailed ? momentAt(positions, position) : { step: position, event: 0 });
  const isFinished = $derived(moment.step === lastStep);
  const wantsTidy = $derived(view.tidied && isFinished);
  const tidied = $derived(wantsTidy && packed?.run === run ? packed.drawing : undefined);
  const plainState = $derived(stateAt(run, moment));
  const now = $derived(tidied ? tidiedState(run, plainState, tidied) : plainState);
  const quiz = $derived(
    predicts && QuizOf && !editing && moment.event === 0 ? new QuizOf(run, moment.step) : undefined,
  );
  const told = $derived(quiz?.frame ?? viewFrame(run, now, view, tidied !== undefined));
  const frame = $derived(editing?.decorate(told) ?? told);
  const ticks = $derived(ticksOf(run, detailed ? positions : undefined));
  const last = $derived(detailed ? positions[lastStep + 1] - 1 : lastStep);
  const storyline: Storyline = $derived({ last, ticks, frameAt: () => frame });

  /** The frame on screen, for whoever wants to save it. */
  export function currentFrame(): Frame {
    return frame;
  }

  export function play(): void {
    player.play();
  }

  function change(changes: Partial<RunView>): void {
    view = { ...view, ...changes };
  }

  function seek(wanted: number): void {
    change({
      ...(detailed ? momentAt(positions, wanted) : { step: wanted, event: 0 }),
      picked: [],
      certified: false,
      tidied: false,
    });
  }

  function pick(v: number): void {
    if (editing) editing.pick(v);
    else if (quiz?.isOpen) quiz.answer(v);
    else if (view.picked.includes(v)) change({ picked: [] });
    else change({ picked: view.picked.length === 1 ? [...view.picked, v] : [v] });
  }

  async function loadQuiz(): Promise<void> {
    QuizOf = (await import('./quiz.svelte')).Quiz;
  }

  function togglePredict(): void {
    predicts = !predicts;
    void loadQuiz();
  }

  function intercept(): boolean {
    if (!predicts || QuizOf) return quiz?.advance() ?? false;
    // A press that comes before the questions have loaded waits for them.
    void loadQuiz().then(() => player.next());
    return true;
  }

  $effect(() => {
    const finished = run;
    if (!wantsTidy || packed?.run === finished) return;
    void tidy(finished).then((drawing) =>
      drawing ? (packed = { run: finished, drawing }) : change({ tidied: false }),
    );
  });
</script>

<Player
  bind:this={player}
  {storyline}
  bind:step={() => position, seek}
  {label}
  jump="Jump to balance step"
  {intercept}
  onvertex={pick}
  {...rest}
>
  {#snippet aside()}<RunFacts tree={run.tree} state={now} hidesValues={quiz?.isOpen} />{/snippet}
  {#snippet prompt()}
    {#if quiz?.question}
      <span class="answers" role="group" aria-label="Your prediction">
        {#each quiz.question.options ?? [] as option, i (i)}
          <button
            type="button"
            aria-pressed={quiz.given === i}
            aria-disabled={!quiz.isOpen}
            onclick={() => quiz.answer(i)}
          >
            <Say sentence={option} />
          </button>
        {/each}
        <span class="hint">{quiz.isOpen ? 'Next reveals the answer.' : 'Next goes on.'}</span>
      </span>
    {/if}
  {/snippet}
  {#snippet tools()}
    <label class="switch off-stage">
      <input
        type="checkbox"
        role="switch"
        checked={detailed}
        onchange={() => change({ ...moment, detailed: !detailed, event: 0 })}
      /> Every call and check
    </label>
    {#if run.trace.ties === 'careful'}
      <label class="switch">
        <input type="checkbox" role="switch" checked={predicts} onchange={togglePredict} /> Predict
      </label>
    {/if}
    <span class="spacer"></span>
    {#if certifies}
      <button
        type="button"
        aria-pressed={view.certified && isFinished}
        onclick={() => change({ step: lastStep, event: 0, picked: [], certified: !(view.certified && isFinished) })}
      >
        Certificate
      </button>
    {/if}
    <button
      type="button"
      aria-pressed={wantsTidy}
      onclick={() => change({ step: lastStep, event: 0, tidied: !wantsTidy })}
    >
      Tidy
    </button>
    {@render more?.()}
  {/snippet}
</Player>
