import { bendsAlong } from '#core/bends/count';
import { areaOf, boxOf, type Drawing } from '#core/grid/drawing';
import type { Run } from '#core/grid/run';
import type { RunView } from '#core/links/recipe';
import { counted, namesIn, say, stress, type Sentence } from '#core/scene/sentence';
import { withNamed, type Frame } from '#core/story/storyline';
import type { Vertex } from '#core/tree/tree';
import { pathBetween } from '#core/tree/walk';
import { endingOf, finishedState } from './ending';
import { frameOf, pictureOf, type RunFrame } from './frames';
import { stateAt, stateBefore, type RunState } from './state';

function describePicks({ tree }: Run, { model }: RunState, [from, to]: readonly Vertex[]): Sentence {
  const name = namesIn(tree);
  if (to === undefined)
    return say`${stress('picked', say`From ${name(from)} to where?`)} Pick a second vertex to count the bends between them.`;
  const bends = bendsAlong(model, pathBetween(tree, from, to)).length;
  return stress('picked', say`The path from ${name(from)} to ${name(to)} has ${counted(bends, 'bend')}.`);
}

function viewFrame(run: Run, state: RunState, view: RunView, isTidy: boolean): Frame {
  const picked = view.picked.filter((v) => state.present.includes(v));
  if (picked.length > 0) return { scene: pictureOf(run, state, picked), sentence: describePicks(run, state, picked) };
  if (!isTidy) return frameOf(run, state, picked);
  const before = areaOf(run.layout.boxes[state.step]);
  const after = areaOf(boxOf(state.drawing));
  const saving =
    after < before
      ? `${after} grid points instead of ${before}`
      : `${counted(after, 'grid point')}, as there was no room to save`;
  return {
    scene: pictureOf(run, state, picked),
    sentence: say`${stress('fresh', 'Tidied.')} Still ${counted(state.bends, 'bend')}, on ${saving}.`,
  };
}

/** All that the player shows of a run. The picture, the sentence and every number come from the one state. */
export function screenOf(run: Run, view: RunView, tidied?: Drawing): RunFrame {
  const isAtReason = view.atReason && !view.detailed && run.trace.steps[view.step]?.kind === 'balance';
  const isAtEnd = view.certified && view.step >= run.trace.steps.length;
  if (isAtEnd && view.picked.length === 0) return endingOf(run, finishedState(run, tidied));
  const plain = isAtReason ? stateBefore(run, view.step + 1) : stateAt(run, view);
  const state = tidied || isAtEnd ? finishedState(run, tidied) : plain;
  return withNamed({ ...viewFrame(run, state, view, tidied !== undefined), state });
}
