import { rankNeighbours, valuesOf, type RankedNeighbour } from '#core/bends/ahead';
import { bendsAlong, worstPath } from '#core/bends/count';
import type { Model } from '#core/bends/model';
import type { BalanceStep, Trace, TraceEvent } from '#core/bends/trace';
import { eventsOfIteration, modelAt } from '#core/bends/tracing';
import type { Box, Drawing } from '#core/grid/drawing';
import { drawingAt, type Run } from '#core/grid/run';
import type { Moment } from '#core/links/recipe';
import type { Vertex } from '#core/tree/tree';
import { pathBetween } from '#core/tree/walk';
import { framesOf } from './framing';

/** All that is true at one moment of a run. */
export interface RunState {
  readonly step: number;
  /** What has just happened; nothing at step 0. */
  readonly event: TraceEvent | undefined;
  readonly present: readonly Vertex[];
  readonly newest: Vertex;
  readonly model: Model;
  readonly drawing: Drawing;
  readonly frame: Box;
  readonly bends: number;
  readonly worst: readonly Vertex[];
  /** The open calls as a path from the newest vertex: each two in a row are a call's p and v. */
  readonly stack: readonly Vertex[];
  /** The vertex in question, and its four values. */
  readonly current: Vertex;
  readonly values: readonly RankedNeighbour[];
}

/** Every number on screen, worked out together from one model so that none can be left over from another. */
export function factsOf(
  model: Model,
  newest: Vertex,
  current: Vertex,
): Pick<RunState, 'model' | 'bends' | 'worst' | 'values'> {
  const worst = worstPath(model, newest);
  return {
    model,
    worst,
    bends: bendsAlong(model, worst).length,
    values: rankNeighbours(model, valuesOf(model, newest), current),
  };
}

export function stateAt(run: Run, { step, event: offset }: Moment): RunState {
  const { tree, trace, layout } = run;
  const done = trace.steps.slice(0, step);
  const size = 1 + done.filter(({ kind }) => kind === 'add').length;
  const present = trace.additions.slice(0, size).map(({ vertex }) => vertex);
  const newest = present[size - 1];
  const model = modelAt(trace, step);

  let event: TraceEvent | undefined = done.at(-1);
  if (event && offset > 0) {
    const additionStep = done.findLastIndex(({ kind }) => kind === 'add') + 1;
    const sinceAddition = step - additionStep + (event.kind === 'balance' ? event.visits : 0);
    event = eventsOfIteration(trace, additionStep)[sinceAddition + offset];
  }
  const current = event?.kind === 'add' ? event.parent : (event?.vertex ?? newest);
  return {
    step,
    event,
    present,
    newest,
    drawing: drawingAt(layout, step),
    frame: framesOf(run)[step],
    stack: event && event.kind !== 'add' ? pathBetween(tree, newest, current) : [],
    current,
    ...factsOf(model, newest, current),
    // The same values, with ties in the order that the run gave them.
    ...(event && 'values' in event && { values: event.values }),
  };
}

/** The moment at which the check before a balance step has failed, and nothing has moved yet. */
export function stateBefore(run: Run, step: number): RunState {
  const { from, vertex, values } = run.trace.steps[step - 1] as BalanceStep;
  const state = stateAt(run, { step: step - 1, event: 0 });
  return {
    ...state,
    event: { kind: 'check', from, vertex, values, balanced: false },
    stack: pathBetween(run.tree, state.newest, vertex),
    current: vertex,
    values,
  };
}

/** Where each step falls when every call and check is counted too. One more entry marks the end of the run. */
export function detailedPositions(trace: Trace): number[] {
  const positions = [0];
  let added = 0;
  let additionAt = 0;
  let balanced = 0;
  // The traversal after the i-th addition calls and checks i vertices.
  const iterationEnd = (): number => additionAt + 2 * added + balanced + 1;
  for (const step of trace.steps) {
    if (step.kind === 'add') {
      additionAt = iterationEnd();
      added = added + 1;
      balanced = 0;
    }
    positions.push(step.kind === 'add' ? additionAt : additionAt + step.visits + ++balanced);
  }
  return [...positions, iterationEnd()];
}

export function momentAt(positions: readonly number[], position: number): Moment {
  const step = positions.findLastIndex((start) => start <= position);
  return { step, event: position - positions[step] };
}

/** The position of a moment, pulled into range if a link overshoots. */
export function positionOf(positions: readonly number[], { step, event }: Moment): number {
  const within = Math.min(step, positions.length - 2);
  return Math.min(positions[within] + event, positions[within + 1] - 1);
}
