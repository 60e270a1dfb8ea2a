import { pathAhead, valuesOf } from '#core/bends/ahead';
import { rootModel, type Model } from '#core/bends/model';
import { headingOf, type Drawing, type Point } from '#core/grid/drawing';
import type { Vertex } from '#core/tree/tree';
import type { Mark } from './scene';

// More of a large branch's outline would only clutter the picture.
const MOST_OUTLINED = 14;

/** The path with the most bends that runs through two neighbours of v. Lining them up takes one bend off it. */
export function pathThrough(model: Model, v: Vertex, [a, b]: readonly Vertex[]): Vertex[] {
  const values = valuesOf(model, v);
  return [...pathAhead(model, values, v, a).reverse(), ...pathAhead(model, values, v, b).slice(1)];
}

/** Where the branch through `moved` was before it swung round v. */
export function trailMark(model: Model, before: Drawing, after: Drawing, v: Vertex, moved: Vertex): Mark {
  const { order, parent } = rootModel(model, moved, v);
  const offset = (drawing: Drawing, u: Vertex): Point => ({
    x: drawing.x[u] - drawing.x[v],
    y: drawing.y[u] - drawing.y[v],
  });
  const taken = new Set(rootModel(model, v).order.map((u) => JSON.stringify(offset(after, u))));
  const outlined = order.slice(0, MOST_OUTLINED);
  return {
    kind: 'trail',
    vertex: v,
    points: outlined.map((u) => offset(before, u)).filter((point) => !taken.has(JSON.stringify(point))),
    lines: outlined.map((u) => [offset(before, parent[u]), offset(before, u)]),
    turning: [headingOf(before, v, moved), headingOf(after, v, moved)],
  };
}
