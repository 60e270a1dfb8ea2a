import type { Tree } from '#core/tree/tree';
import { leastValues } from './linear';
import type { Trace } from './trace';
import { eventsOfIteration, runAlgorithm } from './tracing';

/** How many vertices are checked after each addition: one for each call of Balance. */
export function checksAfterEachAddition(trace: Trace): number[] {
  return trace.steps.flatMap(({ kind }, i) =>
    kind === 'add' ? [eventsOfIteration(trace, i + 1).filter((event) => event.kind === 'check').length] : [],
  );
}

/** The visits that Algorithm 1 pays to vertices. */
export function workOfAlgorithm(tree: Tree): number {
  return checksAfterEachAddition(runAlgorithm(tree)).reduce((sum, checks) => sum + checks, 0);
}

/** The visits that the linear method pays: one for each value, and one to line up each vertex. */
export function workOfLinearMethod(tree: Tree): number {
  let values = 0;
  leastValues(tree, 0, () => values++);
  return values + tree.labels.length;
}
