import { turnsAt, wayBetween } from '#core/paths/grid-path';
import type { Mark, Scene, SceneVertex } from '#core/scene/scene';
import { adding } from '#core/scene/tree-scene';
import { boxesOf, distanceTo } from './labels';
import type { Layout } from './layout';

// A diamond has one size. Where the writing has to be larger than this, a bare number reads better.
const LARGEST_WITH_DIAMONDS = 0.42;

/** Numbers the bends of one whole path, each outside its corner unless another path is in the way. */
export function withBends(scene: Scene, { paths, lines, tags, textSize: size }: Layout, path: number): Scene {
  const points = paths[path];
  const others = lines.filter((_, other) => other !== path).flatMap(boxesOf);
  const vertices: SceneVertex[] = [];
  const marks = [...points.keys()]
    .filter((index) => turnsAt(points, index))
    .map((index, count): Mark => {
      const { x, y } = lines[path][index];
      const [a, b] = [index - 1, index + 1].map((other) => wayBetween(points[other], points[index]));
      const [outside, inside] = [1, -1].map((side) => {
        const [dx, dy] = [side * (a.x + b.x), side * (a.y + b.y)];
        const at = { x: x + 0.7 * size * dx, y: y + 0.7 * size * dy };
        return { dx, dy, at, room: Math.min(size, distanceTo(at, others)) };
      });
      const { dx, dy, at } = inside.room > outside.room ? inside : outside;
      const text = String(count + 1);
      if (size > LARGEST_WITH_DIAMONDS) return { kind: 'text', at, text, tone: 'bend', size };
      // A diamond needs a vertex to sit on. Its id comes from its place, so that it never slides between bends.
      const id = -1 - Math.abs(Math.round(100 * x) * 100_003 + Math.round(100 * y));
      vertices.push({ id, label: '', x, y, shape: 'spot', tone: tags[path].tone });
      return { kind: 'badge', vertex: id, text, dx, dy };
    });
  return adding(scene, { vertices, marks });
}
