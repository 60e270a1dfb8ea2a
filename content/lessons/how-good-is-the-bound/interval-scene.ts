import type { Box } from '#core/entries/drawings';
import type { GridPath } from '#core/entries/graphs';
import type { Tag } from '#core/entries/path-pictures';
import type { Mark, Scene } from '#core/entries/scenes';

/**
 * Paths that all lie on one grid line, each given by its left and right end. Those that overlap are lifted into rows
 * above the line, so that every one can be seen.
 */
export function intervalScene(
  intervals: readonly GridPath[],
  tags: readonly Tag[],
  frame: Box,
  marks: readonly Mark[] = [],
  size = Math.max(0.34, (frame.right - frame.left) / 22),
): Scene {
  const rows: number[] = [];
  const lengthOf = (path: number): number => intervals[path][1].x - intervals[path][0].x;
  const shortestFirst = [...intervals.keys()].sort((a, b) => lengthOf(a) - lengthOf(b));
  const drawn = shortestFirst.flatMap((path): Mark[] => {
    const [from, to] = intervals[path];
    const isTaken = (row: number): boolean =>
      rows.some((other, i) => other === row && intervals[i][0].x <= to.x && from.x <= intervals[i][1].x);
    let row = 1;
    while (isTaken(row)) row++;
    rows[path] = row;
    const { name, tone } = tags[path];
    const y = size * (1 - 1.75 * row);
    return [
      { kind: 'strand', key: name, points: [from, to].map(({ x }) => ({ x, y })), tone, width: size / 4 },
      { kind: 'text', at: { x: (from.x + to.x) / 2, y: y - 0.68 * size }, text: name, tone, size },
    ];
  });
  const line: Mark = {
    kind: 'strand',
    key: 'the line',
    points: [frame.left, frame.right].map((x) => ({ x, y: 0 })),
    tone: 'faint',
    width: size / 12,
  };
  const spans = intervals.map(([from, to], path) => `${tags[path].name} from ${from.x} to ${to.x}`);
  return {
    vertices: [],
    edges: [],
    marks: [line, ...marks, ...drawn],
    frame,
    description: `Intervals on one grid line: ${spans.join(', ')}.`,
  };
}
