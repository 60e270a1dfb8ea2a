import { opposite } from '#core/bends/model';
import { boxAround, headingOf, padBox, STEP_X, STEP_Y, type Box, type Point } from '#core/grid/drawing';
import { pathLetter } from '#core/paths/family';
import { isSamePlace, type GridPath } from '#core/paths/grid-path';
import { copiedPaths, doubled, type Host } from '#core/paths/host';
import type { Series } from '#core/scene/scene';
import { stress, type Sentence } from '#core/scene/sentence';
import { shorten } from '#core/tree/refusal';
import { verticesOf, type Vertex } from '#core/tree/tree';
import { placeLabels } from './labels';
import { layLanes, type Lanes } from './lanes';

/** What tells a path from the others. */
export interface Tag {
  readonly name: string;
  readonly tone: Series | 'ink';
}

/** Where everything goes in the pictures of some paths. It is worked out once, so that nothing moves between them. */
export interface Layout extends Lanes {
  readonly host?: Host;
  /** The paths at their longest. A picture may show only a part of each. */
  readonly paths: readonly GridPath[];
  readonly tags: readonly Tag[];
  readonly pathLabels: readonly Point[];
  readonly vertexLabels: readonly Point[];
  readonly textSize: number;
  readonly frame: Box;
}

const DIAGONALS = [-0.8, 0.8].flatMap((dy) => [0.8, -0.8].map((dx) => [dx, dy]));

export function tagOf(index: number): Tag {
  return { name: pathLetter(index), tone: `series-${index % 10}` };
}

export function tagsFor(paths: readonly unknown[]): Tag[] {
  return paths.map((_, index) => tagOf(index));
}

/** A path's name in a sentence, in its colour. */
export function called({ name, tone }: Tag): Sentence {
  return stress(tone, name);
}

/** The radius of the disc that a host vertex is drawn as: every lane runs through it. */
export function stationRadius({ reach }: Lanes): number {
  return Math.max(0.34, reach + 0.22);
}

/** A host vertex's label, cut to what fits between two vertices. */
export function stationName({ tree }: Host, v: Vertex): string {
  return shorten(tree.labels[v], 5);
}

/** The path's line with all that lies outside `part` drawn in to the ends of it, so that it can grow smoothly. */
export function lineOfPart(whole: GridPath, line: readonly Point[], part: GridPath): Point[] {
  const first = whole.findIndex((point) => isSamePlace(point, part[0]));
  return line.map((_, index) => line[Math.max(first, Math.min(index, first + part.length - 1))]);
}

/** Each vertex's name goes in a free direction, or on a diagonal, wherever no earlier name is in the way. */
function placeVertexLabels(host: Host, radius: number, size: number): Point[] {
  const written: (Point & { halfWidth: number })[] = [];
  const stations = verticesOf(host.tree).map((v) => doubled(host, v));
  for (const [v, { x, y }] of stations.entries()) {
    const used = host.tree.neighbours[v].map((u) => headingOf(host.drawing, v, u));
    // A name between two vertices could belong to either.
    const open = [opposite(used[0] ?? 1), 3, 1, 0, 2]
      .filter((heading) => !used.includes(heading))
      .map((heading) => [STEP_X[heading], STEP_Y[heading]])
      .filter(([dx, dy]) => !stations.some((other) => isSamePlace(other, { x: x + 2 * dx, y: y + 2 * dy })));
    const halfWidth = 0.3 * size * stationName(host, v).length;
    const places = [...open, ...DIAGONALS].map(([dx, dy]) => ({
      x: x + dx * (radius + 0.3 * size + halfWidth),
      y: y + dy * (radius + 0.6 * size),
      halfWidth,
    }));
    const isClear = (place: Point): boolean =>
      written.every(
        (name) => Math.abs(name.x - place.x) > name.halfWidth + halfWidth + 0.1 || Math.abs(name.y - place.y) > size,
      );
    written.push(places.find(isClear) ?? places[0]);
  }
  return written.map(({ x, y }) => ({ x, y }));
}

/** Paths along a host tree, which is drawn doubled. Give the stretched `paths` if any picture is to show them. */
export function hostLayout(
  host: Host,
  paths: readonly GridPath[] = copiedPaths(host),
  tags: readonly Tag[] = tagsFor(paths),
): Layout {
  const vertices = verticesOf(host.tree);
  const box = boxAround(vertices.map((v) => doubled(host, v)));
  const span = Math.max(box.right - box.left, 1.4 * (box.bottom - box.top));
  const longest = Math.max(1, ...vertices.map((v) => stationName(host, v).length));
  const textSize = Math.min(0.55, Math.max(0.34, 0.2 + span / 42), 1.4 / longest);
  const lanes = layLanes(paths, 0.19, 0.48);
  const vertexLabels = placeVertexLabels(host, stationRadius(lanes), textSize);
  const cores = copiedPaths(host).map((core, i) => lineOfPart(paths[i], lanes.lines[i], core));
  const pathLabels = placeLabels(lanes.lines, cores, vertexLabels, textSize);
  return {
    ...lanes,
    host,
    paths,
    tags,
    pathLabels,
    vertexLabels,
    textSize,
    frame: padBox(box, 0.7 + (0.5 + 0.6 * longest) * textSize, 0.75 + 1.1 * textSize),
  };
}

/** Paths anywhere in a box of the grid. */
export function gridLayout(paths: readonly GridPath[], box: Box, tags: readonly Tag[] = tagsFor(paths)): Layout {
  const textSize = 0.32;
  const lanes = layLanes(paths, 0.16, 0.32);
  const pathLabels = placeLabels(lanes.lines, lanes.lines, [], textSize);
  return { ...lanes, paths, tags, pathLabels, vertexLabels: [], textSize, frame: padBox(box, 0.65) };
}
