import { drawingAt, makeRun } from '#core/grid/run';
import { tidyDrawing } from '#core/grid/tidy';
import { randomTree, seededRandom } from '#core/tree/random';

const STEPS = 10;

/** What the playground shows for `random=size&seed=2` in its last steps and once tidied, for another library to copy. */
export function movesOf(size) {
  const run = makeRun({ tree: randomTree(size, seededRandom(2)), choices: { seed: 2 } });
  const last = run.trace.steps.length;
  const pose = ({ x, y }, count) => Array.from({ length: count }, (_, v) => ({ x: 100 * x[v], y: 100 * y[v] }));
  const poses = Array.from({ length: STEPS + 1 }, (_, i) => {
    const step = last - STEPS + i;
    return pose(
      drawingAt(run.layout, step),
      1 + run.trace.steps.slice(0, step).filter(({ kind }) => kind === 'add').length,
    );
  });
  return { tree: run.tree, first: last - STEPS, poses, tidied: pose(tidyDrawing(run), size) };
}
