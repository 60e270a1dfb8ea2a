import { pathAhead, valuesOf, type RankedNeighbour } from '#core/bends/ahead';
import { rootModel, type Model } from '#core/bends/model';
import { headingOf, lengthOf, STEP_X, STEP_Y, type Drawing, type Point } from '#core/grid/drawing';
import { NONE, type Vertex } from '#core/tree/tree';
import type { Mark, Tone } from './scene';
import { numeral } from './sentence';

/** The highlighter along a path, with a numbered diamond on the outside of each bend. */
export function pathMarks(drawing: Drawing, path: readonly Vertex[], tone: Tone | 'worst' = 'worst'): Mark[] {
  const marks: Mark[] = [{ kind: 'highlight', path, tone }];
  const badgeIn = new Map<string, Vertex>();
  for (let i = 1; i < path.length - 1; i++) {
    const arriving = headingOf(drawing, path[i - 1], path[i]);
    const leaving = headingOf(drawing, path[i], path[i + 1]);
    if (arriving === leaving) continue;
    const dx = STEP_X[arriving] - STEP_X[leaving];
    const dy = STEP_Y[arriving] - STEP_Y[leaving];
    // Two diamonds side by side in one square would overlap, so the later one moves to the inside of its bend.
    const square = `${drawing.x[path[i]] + dx / 2} ${drawing.y[path[i]] + dy / 2}`;
    const other = badgeIn.get(square);
    const side = other !== undefined && lengthOf(drawing, other, path[i]) === 1 ? -1 : 1;
    badgeIn.set(square, path[i]);
    marks.push({ kind: 'badge', vertex: path[i], text: String(marks.length), dx: side * dx, dy: side * dy });
  }
  return marks;
}

/** The value of each real branch at a vertex, beside its edge. */
export function valueMarks(
  vertex: Vertex,
  branches: readonly Pick<RankedNeighbour, 'neighbour' | 'value'>[],
  tone: Tone = 'focus',
): Mark[] {
  return branches
    .filter(({ neighbour }) => neighbour !== NONE)
    .map(({ neighbour, value }) => ({ kind: 'value', vertex, toward: neighbour, text: numeral(value), tone }));
}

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
