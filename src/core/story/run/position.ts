// A link says where it stands in a run as a view, and the player as a stop. These functions turn each into the other.
import type { Run } from '#core/grid/run';
import type { RunView } from '#core/links/recipe';
import { atStep, belongsToQuestions, type Stop } from '#core/story/stops';
import type { Storyline } from '#core/story/storyline';
import { NONE, type Vertex } from '#core/tree/tree';
import { endingOf } from './ending';
import { frameOf, runStoryline, ticksOf, type RunFrame } from './frames';
import { detailedPositions, momentAt, positionOf, stateAt } from './state';

/** In detail, each call and each check is a step. The check before a balance step is its reason, so there is no other. */
export function storylineOfRun(run: Run, isDetailed: boolean): Storyline<RunFrame> {
  const ending = (): RunFrame => endingOf(run);
  if (!isDetailed) return { ...runStoryline(run), ending };
  const positions = detailedPositions(run.trace);
  return {
    last: positions[positions.length - 1] - 1,
    ticks: ticksOf(run, positions),
    frameAt: (position) => frameOf(run, stateAt(run, momentAt(positions, position))),
    ending,
  };
}

export function stopOfView({ trace }: Run, view: RunView): Stop {
  const isAtEnd = view.certified && view.step >= trace.steps.length;
  if (view.detailed) {
    const positions = detailedPositions(trace);
    return isAtEnd ? { step: positions[positions.length - 1] - 1, kind: 'end' } : atStep(positionOf(positions, view));
  }
  const step = Math.min(view.step, trace.steps.length);
  if (isAtEnd) return { step, kind: 'end' };
  if (view.predicts && view.asking?.step === step) return view.asking;
  return atStep(step, view.atReason && trace.steps[step]?.kind === 'balance');
}

/** Going to a stop drops whatever the reader has picked, or has asked to see, at the last one. */
export function viewAtStop({ trace }: Run, view: RunView, stop: Stop): RunView {
  const moment = view.detailed ? momentAt(detailedPositions(trace), stop.step) : { step: stop.step, event: 0 };
  return {
    ...view,
    ...moment,
    atReason: stop.kind === 'reason',
    asking: belongsToQuestions(stop) ? stop : undefined,
    picked: [],
    certified: stop.kind === 'end',
    tidied: false,
  };
}

/** Two picked vertices show the path between them. */
export function viewAfterPick(view: RunView, v: Vertex): RunView {
  const { picked } = view;
  if (picked.includes(v)) return { ...view, picked: [] };
  return { ...view, picked: picked.length === 1 ? [...picked, v] : [v] };
}

/**
 * How many questions Predict asks after each step: none, the one whether anything will be rebalanced, or all four.
 * Whether the first is asked depends only on what has happened, so being asked gives nothing away.
 */
export function questionCounts({ trace, tree }: Run): number[] {
  const degree = new Int32Array(tree.labels.length);
  const counts = trace.steps.map((done, i) => {
    if (done.kind === 'add') {
      degree[done.vertex]++;
      degree[done.parent]++;
    }
    // A careless run moves vertices that are balanced, which nobody should learn to predict.
    if (i === 0 || trace.ties === 'careless') return 0;
    // A leaf that only makes a line longer changes no value.
    if (done.kind === 'add' && done.facing !== NONE && degree[done.parent] === 2) return 0;
    const coming = trace.steps[i + 1];
    const swingsAtFork = coming?.kind === 'balance' && coming.values[2].neighbour !== NONE;
    return swingsAtFork ? 4 : 1;
  });
  return [0, ...counts];
}
