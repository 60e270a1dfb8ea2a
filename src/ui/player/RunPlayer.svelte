<!-- @component Algorithm 1 in the player. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { FIRST_VIEW, type RunView } from '#core/formats/recipe';
  import type { Drawing } from '#core/grid/drawing';
  import type { Run } from '#core/grid/run';
  import type { Frame, Storyline } from '#core/scene/storyline';
  import Answers from './Answers.svelte';
  import Player from './Player.svelte';
  import type { Quiz } from './quiz.svelte';
  import { Replay } from './replay.svelte';
  import RunFacts from './RunFacts.svelte';
  import RunTools from './RunTools.svelte';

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

  const replay = new Replay({
    get run() {
      return run;
    },
    get view() {
      return view;
    },
    set view(next) {
      view = next;
    },
    get isEditing() {
      return editing !== undefined;
    },
    tidy: (finished) => tidy(finished),
  });
  $effect(() => void replay.pack());
  const quiz = $derived(
    predicts && QuizOf && !editing && replay.moment.event === 0 ? new QuizOf(run, replay.moment.step) : undefined,
  );
  const told = $derived(quiz?.frame ?? replay.screen.frame);
  const frame = $derived(editing?.decorate(told) ?? told);
  const storyline: Storyline = $derived({ last: replay.lastPosition, ticks: replay.ticks, frameAt: () => frame });

  /** The frame on screen, for whoever wants to save it. */
  export function currentFrame(): Frame {
    return frame;
  }

  export function play(): void {
    player.play();
  }

  function pick(v: number): void {
    if (editing) editing.pick(v);
    else if (quiz?.isOpen) quiz.answer(v);
    else replay.pick(v);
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
</script>

<Player
  bind:this={player}
  {storyline}
  bind:step={() => replay.position, (position) => replay.seek(position)}
  {label}
  jump="Jump to balance step"
  {intercept}
  onvertex={pick}
  {...rest}
>
  {#snippet aside()}<RunFacts tree={run.tree} state={replay.screen.state} hidesValues={quiz?.isOpen} />{/snippet}
  {#snippet prompt()}
    {#if quiz?.question}
      <Answers {quiz} />
    {/if}
  {/snippet}
  {#snippet tools()}
    <RunTools {replay} {certifies}>
      {#if run.trace.ties === 'careful'}
        <label class="switch">
          <input type="checkbox" role="switch" checked={predicts} onchange={togglePredict} /> Predict
        </label>
      {/if}
    </RunTools>
    {@render more?.()}
  {/snippet}
</Player>
