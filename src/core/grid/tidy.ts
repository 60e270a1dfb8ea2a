import { areaOf, boxOf, modelOfDrawing, type Drawing } from './drawing';
import { packAfter } from './pack';
import { drawingAt, type Run } from './run';

/** The last drawing of a run packed small, with the same number of bends, and laid over the old one as far as it can be. */
export function tidyDrawing({ tree, trace, layout }: Run): Drawing {
  const last = drawingAt(layout, trace.steps.length);
  const packed = packAfter(trace, tree, modelOfDrawing(tree, last));
  if (areaOf(boxOf(packed)) >= areaOf(boxOf(last))) return last;

  const [x, y] = (['x', 'y'] as const).map((axis) => {
    const from = last[axis];
    const to = packed[axis];
    const agreement = tree.edges.reduce(
      (sum, [u, v]) => sum + Math.sign(from[u] - from[v]) * Math.sign(to[u] - to[v]),
      0,
    );
    const facing = to.map((value) => (agreement < 0 ? -value : value));
    const offset = Math.round(facing.reduce((sum, value, v) => sum + from[v] - value, 0) / facing.length);
    return facing.map((value) => value + offset);
  });
  return { x, y };
}
