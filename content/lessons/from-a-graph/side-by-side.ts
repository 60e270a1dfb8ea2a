import type { Point } from '#core/entries/drawings';
import type { Mark, Scene } from '#core/entries/scenes';

/** Two pictures as one, for where a phone would otherwise stack them. The second is moved to the right of the first. */
export function sideBySide(left: Scene, right: Scene): Scene {
  const middleOf = ({ frame }: Scene): number => (frame.top + frame.bottom) / 2;
  const dx = left.frame.right - right.frame.left;
  const dy = middleOf(left) - middleOf(right);
  const moved = ({ x, y }: Point): Point => ({ x: x + dx, y: y + dy });
  const marks = right.marks.map((mark): Mark => {
    if (mark.kind === 'text') return { ...mark, at: moved(mark.at) };
    return mark.kind === 'strand' ? { ...mark, points: mark.points.map(moved) } : mark;
  });
  return {
    vertices: [...left.vertices, ...right.vertices.map((vertex) => ({ ...vertex, ...moved(vertex) }))],
    edges: [...left.edges, ...right.edges],
    marks: [...left.marks, ...marks],
    frame: {
      left: left.frame.left,
      right: right.frame.right + dx,
      top: Math.min(left.frame.top, right.frame.top + dy),
      bottom: Math.max(left.frame.bottom, right.frame.bottom + dy),
    },
    plain: true,
    description: `${left.description} ${right.description}`,
  };
}
