// Seeded families of paths, and their graphs worked out with none of the project's path code.
import type { Drawing } from '#core/grid/drawing';
import { packOptimal } from '#core/grid/pack';
import type { Scene, SceneVertex } from '#core/scene/scene';
import { randomTree, seededRandom } from '#core/tree/random';
import type { Tree } from '#core/tree/tree';
import { pathBetween } from '#core/tree/walk';
import { drawingOf, recountPath, type Point } from './geometry.ts';

interface Host {
  readonly tree: Tree;
  readonly family: readonly (readonly number[])[];
  readonly drawing: Drawing;
}

interface PublishedPath {
  readonly label: string;
  readonly points: readonly (readonly [number, number])[];
}

/** About a quarter of the paths are single vertices. */
export function randomHost(seed: number, mostVertices = 12, count = 6): Host {
  const random = seededRandom(seed);
  const size = 1 + random(mostVertices);
  const tree = randomTree(size, random, 3);
  const family = Array.from({ length: count }, () => {
    const from = random(size);
    return pathBetween(tree, from, random(4) === 0 ? from : random(size));
  });
  return { tree, family, drawing: packOptimal(tree) };
}

/** The pairs of lists that have an item in common. */
export function meetingPairs<Item>(lists: readonly (readonly Item[])[]): number[][] {
  return lists.flatMap((first, i) =>
    lists.flatMap((second, j) => (i < j && first.some((item) => second.includes(item)) ? [[i, j]] : [])),
  );
}

export function treeEdgesOf(path: readonly number[]): string[] {
  return path.slice(1).map((v, i) => String([path[i], v].sort()));
}

/** Throws unless the points make a path along grid lines that uses no grid edge twice. */
export function gridEdgesOf(points: readonly Point[]): string[] {
  const edges = points.slice(1).flatMap((to, i) => {
    const from = points[i];
    if (![from.x, from.y, to.x, to.y].every(Number.isInteger)) throw new Error('A point is off the grid.');
    if ((from.x === to.x) === (from.y === to.y)) throw new Error('A piece is not along a grid line.');
    const left = Math.min(from.x, to.x);
    const top = Math.min(from.y, to.y);
    const length = Math.abs(from.x - to.x + from.y - to.y);
    return Array.from({ length }, (_, n) =>
      from.y === to.y ? `right of ${left + n},${top}` : `below ${left},${top + n}`,
    );
  });
  if (new Set(edges).size < edges.length) throw new Error('A grid edge is used twice.');
  return edges;
}

/** The graph of an EPG model as it is published, from its grid edges alone: sorted pairs of labels, such as “a-b”. */
export function pairsOfModel(paths: readonly PublishedPath[]): string[] {
  return meetingPairs(paths.map(({ points }) => gridEdgesOf(points.map(([x, y]) => ({ x, y })))))
    .map((pair) =>
      pair
        .map((i) => paths[i].label)
        .sort()
        .join('-'),
    )
    .sort();
}

export function recountGridBends(points: readonly Point[]): number {
  return recountPath(drawingOf(points), [...points.keys()]);
}

function linesOf({ vertices, edges }: Scene): SceneVertex[][] {
  return edges.map(({ from, to }) => [from, to].flatMap((end) => vertices.filter(({ id }) => id === end)));
}

/** The least distance from an edge of a scene to a vertex that is not one of its ends. */
export function clearanceOf(scene: Scene): number {
  const distances = linesOf(scene).flatMap(([a, b]) => {
    const dx = b.x - a.x;
    const dy = b.y - a.y;
    return scene.vertices
      .filter((p) => p !== a && p !== b)
      .map((p) => {
        const along = Math.min(1, Math.max(0, ((p.x - a.x) * dx + (p.y - a.y) * dy) / (dx * dx + dy * dy)));
        return Math.hypot(a.x + along * dx - p.x, a.y + along * dy - p.y);
      });
  });
  return Math.min(...distances);
}

export function crossingsOf(scene: Scene): number {
  const lines = linesOf(scene);
  const side = ([a, b]: Point[], p: Point): number => Math.sign((b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x));
  const parts = (line: Point[], [p, q]: Point[]): boolean => side(line, p) * side(line, q) < 0;
  return lines.flatMap((first, i) => lines.slice(i + 1).filter((other) => parts(first, other) && parts(other, first)))
    .length;
}
