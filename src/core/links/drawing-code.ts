import { blankDrawing, headingOf, lengthOf, STEP_X, STEP_Y, type Drawing } from '#core/grid/drawing';
import { Refusal } from '#core/tree/refusal';
import type { Tree } from '#core/tree/tree';
import { rootAt } from '#core/tree/walk';

const COMPASS = 'eswn';
// A drawing without empty rows or columns is never longer than its tree is large.
const MOST_POINTS = 1_000_000;

/** A drawing as the direction of each edge, with its length if that is above 1, breadth first from vertex 0. */
export function writeDrawing(tree: Tree, drawing: Drawing): string {
  const { order, parent } = rootAt(tree, 0);
  return order
    .slice(1)
    .map((v) => COMPASS[headingOf(drawing, parent[v], v)] + String(lengthOf(drawing, parent[v], v)).replace(/^1$/, ''))
    .join('');
}

export function readDrawing(tree: Tree, code: string): Drawing {
  const broken = (problem: string): Refusal => new Refusal('link', `This link is broken: its drawing ${problem}.`);
  const { order, parent } = rootAt(tree, 0);
  const edges = code.match(/[eswn]([1-9]\d*)?/g) ?? [];
  if (edges.length !== order.length - 1 || edges.join('') !== code)
    throw broken('does not have one entry for each edge');
  const { x, y } = blankDrawing(order.length);
  const covered = new Set(['0 0']);
  edges.forEach((edge, i) => {
    const v = order[i + 1];
    const heading = COMPASS.indexOf(edge[0]);
    const length = Number(edge.slice(1) || 1);
    x[v] = x[parent[v]];
    y[v] = y[parent[v]];
    if (length > 4 * order.length || covered.size + length > MOST_POINTS) throw broken('has an edge that is too long');
    for (let step = 0; step < length; step++) {
      x[v] += STEP_X[heading];
      y[v] += STEP_Y[heading];
      const point = `${x[v]} ${y[v]}`;
      if (covered.has(point)) throw broken('crosses itself');
      covered.add(point);
    }
  });
  return { x, y };
}
