import type { RankedNeighbour } from '#core/bends/ahead';
import { headingOf, lengthOf, STEP_X, STEP_Y, type Drawing } from '#core/grid/drawing';
import { NONE, type Vertex } from '#core/tree/tree';
import type { Mark, Tone } from './scene';
import { numeral } from './sentence';

/** The highlighter along a path, with a numbered diamond on the outside of each bend. */
export function pathMarks(drawing: Drawing, path: readonly Vertex[], tone: Tone | 'worst' = 'worst'): Mark[] {
  const marks: Mark[] = [{ kind: 'highlight', path, tone }];
  const badgeIn = new Map<string, Vertex>();
  for (let i = 1; i < path.length - 1; i++) {
    const [arriving, leaving] = [headingOf(drawing, path[i - 1], path[i]), headingOf(drawing, path[i], path[i + 1])];
    if (arriving === leaving) continue;
    const [dx, dy] = [STEP_X[arriving] - STEP_X[leaving], STEP_Y[arriving] - STEP_Y[leaving]];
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
