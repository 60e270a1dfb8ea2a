import type { Tree } from '#core/tree/tree';
import { eventsOfIteration, runAlgorithm } from './algorithm';
import { leastValues } from './linear';

/** The visits that Algorithm 1 pays to vertices: one for each call of Balance. */
export function workOfAlgorithm(tree: Tree): number {
  const trace = runAlgorithm(tree);
  return trace.steps.reduce(
    (calls, { kind }, i) =>
      kind === 'add' ? calls + eventsOfIteration(trace, i + 1).filter((event) => event.kind === 'call').length : calls,
    0,
  );
}

/** The visits that the linear method pays: one for each value, and one to line up each vertex. */
export function workOfLinearMethod(tree: Tree): number {
  let values = 0;
  leastValues(tree, 0, () => values++);
  return values + tree.labels.length;
}
