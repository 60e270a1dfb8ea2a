// The tree as it was given, off the grid, and how far the walk of Balance has got in it.
import { eventsOfIteration } from '#core/bends/tracing';
import type { Point } from '#core/grid/drawing';
import type { Run } from '#core/grid/run';
import type { Tree, Vertex } from '#core/tree/tree';
import { rootAt } from '#core/tree/walk';
import type { RunState } from './state';

/** Each vertex hangs one row below its parent. Every leaf has a column, and a parent stands over the middle of its leaves. */
export function hangingPlaces(tree: Tree, root: Vertex): Point[] {
  const { order, parent } = rootAt(tree, root);
  const leaves = order.map(() => 0);
  for (const v of order.toReversed()) {
    leaves[v] = Math.max(1, leaves[v]);
    if (v !== root) leaves[parent[v]] += leaves[v];
  }
  const freeColumn = order.map(() => 0);
  const places: Point[] = [];
  places[root] = { x: leaves[root] / 2, y: 0 };
  for (const v of order.slice(1)) {
    freeColumn[v] = freeColumn[parent[v]];
    freeColumn[parent[v]] += leaves[v];
    places[v] = { x: freeColumn[v] + leaves[v] / 2, y: places[parent[v]].y + 1 };
  }
  return places;
}

export interface Sweep {
  /** The vertices that the walk had finished with before this step. */
  readonly earlier: readonly Vertex[];
  /** Those that it finishes with next, in post-order, until it meets a vertex that is not balanced. */
  readonly now: readonly Vertex[];
}

/** The walk that follows the latest addition, as far as it gets before the next step of the run. */
export function sweepAt({ trace }: Run, { step }: Pick<RunState, 'step'>): Sweep {
  const additionStep = trace.steps.slice(0, step).findLastIndex(({ kind }) => kind === 'add') + 1;
  const events = additionStep > 0 ? eventsOfIteration(trace, additionStep) : [];
  // One stretch of the walk follows the addition, and one follows each balance step.
  const stretches: Vertex[][] = [[]];
  for (const event of events) {
    if (event.kind === 'balance') stretches.push([event.vertex]);
    if (event.kind === 'check' && event.balanced) stretches[stretches.length - 1].push(event.vertex);
  }
  const swingCount = step - additionStep;
  return { earlier: stretches.slice(0, swingCount).flat(), now: stretches[swingCount] };
}
