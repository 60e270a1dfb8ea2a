import { rootModel, slotOf, type Model } from '../bends/model';
import { NONE } from '../tree/tree';
import { blankDrawing, STEP_X, STEP_Y, type Drawing, type Heading } from './drawing';
import { joined, LONE_VERTEX, type Outline } from './outline';

// The sides go first, so that they stay off the row along which the parent's edge and the straight one run.
const HEADINGS_IN_TURN: readonly Heading[] = [1, 3, 0, 2];

/** Draws any model, by keeping the boxes of the branches at each vertex apart. It is the proof that one exists. */
export function drawInBoxes(model: Model): Drawing {
  const { order, parent } = rootModel(model, 0);
  const outlines: Outline[] = [];
  for (const v of order.toReversed()) {
    const entry = parent[v] === NONE ? 2 : slotOf(model, v, parent[v]);
    outlines[v] = HEADINGS_IN_TURN.reduce((rest, heading) => {
      const child = model[4 * v + ((entry + 2 + heading) & 3)];
      if (child === NONE || child === parent[v]) return rest;
      const outline = outlines[child];
      const stalk = [rest.right, rest.bottom, -rest.left, -rest.top][heading] + 1 - outline.left;
      return joined({ rest, child, outline, heading, mirror: 1, stalk });
    }, LONE_VERTEX);
  }

  const { x, y } = blankDrawing(order.length);
  const facing = new Int32Array(order.length);
  for (const v of order) {
    for (let last = outlines[v].last; last; last = last.rest.last) {
      const heading = (facing[last.child] = (facing[v] + last.heading) & 3);
      x[last.child] = x[v] + last.stalk * STEP_X[heading];
      y[last.child] = y[v] + last.stalk * STEP_Y[heading];
    }
  }
  return { x, y };
}
