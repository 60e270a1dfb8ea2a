import type { Run } from '#core/grid/run';
import type { Vertex } from '#core/tree/tree';
import type { Frame, Tick } from '#core/scene/storyline';
import { narrate } from './narration';
import { leadOf, pictureOf } from './picture';
import type { RunState } from './state';

export function frameOf(run: Run, state: RunState, picked?: readonly Vertex[]): Frame {
  return {
    scene: pictureOf(run, state, picked),
    sentence: narrate(run, state),
    lead: state.event?.kind === 'balance' ? leadOf(run, state, state.event) : undefined,
  };
}

/** A dot for each addition and a diamond for each balance step, at `positions` if calls and checks lie between. */
export function ticksOf({ trace }: Run, positions?: readonly number[]): Tick[] {
  return [
    { step: 0 },
    ...trace.steps.map(({ kind }, i) => ({ step: positions?.[i + 1] ?? i + 1, key: kind === 'balance' })),
  ];
}
