import type { Trace } from '#core/bends/trace';
import type { Moment } from '#core/formats/recipe';

/** Where each step falls when every call and check is counted too. One more entry marks the end of the run. */
export function detailedPositions(trace: Trace): number[] {
  const positions = [0];
  let [added, additionAt, balanced] = [0, 0, 0];
  // The traversal after the i-th addition calls and checks i vertices.
  const iterationEnd = (): number => additionAt + 2 * added + balanced + 1;
  for (const step of trace.steps) {
    if (step.kind === 'add') [additionAt, added, balanced] = [iterationEnd(), added + 1, 0];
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
