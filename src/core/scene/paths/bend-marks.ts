import type { Point } from '#core/grid/drawing';
import { bendsOfPath, mostBendsOf, turnsAt, wayBetween } from '#core/paths/grid-path';
import type { Mark, Scene, SceneVertex } from '#core/scene/scene';
import { adding } from '#core/scene/tree-scene';
import { boxesOf, distanceTo } from './labels';
import type { Layout } from './layout';

// A diamond has one size. Where the writing has to be larger than this, a bare number reads better.
const LARGEST_WITH_DIAMONDS = 0.42;

/** Where the number of a bend goes, and how far that is from other paths. */
interface BendPlace {
  readonly corner: Point;
  readonly dx: number;
  readonly dy: number;
  readonly at: Point;
  readonly room: number;
}

/** Each is outside its corner, unless another path is in the way. */
function bendPlaces({ paths, lines, textSize: size }: Layout, path: number): BendPlace[] {
  const points = paths[path];
  const others = lines.filter((_, other) => other !== path).flatMap(boxesOf);
  return [...points.keys()]
    .filter((index) => turnsAt(points, index))
    .map((index) => {
      const corner = lines[path][index];
      const [a, b] = [index - 1, index + 1].map((other) => wayBetween(points[other], points[index]));
      const [outside, inside] = [1, -1].map((side) => {
        const dx = side * (a.x + b.x);
        const dy = side * (a.y + b.y);
        const at = { x: corner.x + 0.7 * size * dx, y: corner.y + 0.7 * size * dy };
        return { corner, dx, dy, at, room: Math.min(size, distanceTo(at, others)) };
      });
      return inside.room > outside.room ? inside : outside;
    });
}

/** Of the paths with most bends, the one whose numbers are least likely to be taken for a neighbour's. */
export function clearestWorstPath(layout: Layout): number {
  const most = mostBendsOf(layout.paths);
  const worst = [...layout.paths.keys()].filter((path) => bendsOfPath(layout.paths[path]) === most);
  const rooms = worst.map((path) => Math.min(...bendPlaces(layout, path).map(({ room }) => room)));
  return worst[rooms.indexOf(Math.max(...rooms))];
}

/** Numbers the bends of one whole path. */
export function withBends(scene: Scene, layout: Layout, path: number): Scene {
  const { tags, textSize: size } = layout;
  const vertices: SceneVertex[] = [];
  const marks = bendPlaces(layout, path).map(({ corner: { x, y }, dx, dy, at }, count): Mark => {
    const text = String(count + 1);
    if (size > LARGEST_WITH_DIAMONDS) return { kind: 'text', at, text, tone: 'bend', size };
    // A diamond needs a vertex to sit on. Its id comes from its place, so that it never slides between bends.
    const id = -1 - Math.abs(Math.round(100 * x) * 100_003 + Math.round(100 * y));
    vertices.push({ id, label: '', x, y, shape: 'spot', tone: tags[path].tone });
    return { kind: 'badge', vertex: id, text, dx, dy };
  });
  return adding(scene, { vertices, marks });
}
