import type { Point } from '#core/grid/drawing';
import { bendsOfPath, turnsAt, wayBetween, type GridPath } from '#core/paths/grid-path';
import { doubled, midpoint, type Host } from '#core/paths/host';
import type { Mark, Scene, Tone } from '#core/scene/scene';
import { counted, titleOf } from '#core/scene/sentence';
import { verticesOf } from '#core/tree/tree';
import { pathBetween } from '#core/tree/walk';
import { bandsOver, edgesInUse } from './bands';
import { lineOfPart, stationName, stationRadius, type Layout } from './layout';

export interface PathsLook {
  /** The part of each path that is drawn, if not all of it. */
  readonly shown?: readonly GridPath[];
  /** The paths that stand out; the others fade. */
  readonly lit?: readonly number[];
  /** `tree` is the host with no grid, `model` has the grid and the midpoints too, and `grid` has bands in its place. */
  readonly ground?: 'tree' | 'model' | 'grid';
  readonly marks?: readonly Mark[];
  /** Opens the description: what the marks show. */
  readonly summary?: string;
}

/** A see-through stroke, wide enough to hold the lanes that run along it. With one point it is a disc. */
export function band(key: string, points: readonly Point[], tone: Tone, width: number, opacity = 0.25): Mark {
  return { kind: 'strand', key, points: points.length === 1 ? [points[0], points[0]] : points, tone, width, opacity };
}

export function roadWidth({ reach, textSize }: Layout): number {
  return Math.max(0.3, 2 * reach + 0.65 * textSize);
}

/** A band whose round caps stop at the ends of the path, and not beyond them. */
export function bandAlong(key: string, path: GridPath, tone: Tone, width: number, opacity?: number): Mark {
  const inset = Math.min(0.45, width / 2 + 0.03);
  const points = path.map((point, i) => {
    const inward = wayBetween(point, (i === 0 ? path[1] : i === path.length - 1 && path[i - 1]) || point);
    return { x: point.x + inset * inward.x, y: point.y + inset * inward.y };
  });
  return band(key, points, tone, width, opacity);
}

function hostMarks(layout: Layout, host: Host): Mark[] {
  const { tree } = host;
  // One stroke that visits every vertex, since separate ones would be darker where they overlap.
  const tour = verticesOf(tree).flatMap((v) => pathBetween(tree, Math.max(0, v - 1), v).slice(v === 0 ? 0 : 1));
  const road = tour.map((v) => doubled(host, v));
  return [
    band('road', road, 'faint', roadWidth(layout), 0.12),
    ...verticesOf(tree).flatMap((v): Mark[] => [
      band(`station ${v}`, [doubled(host, v)], 'faint', 2 * stationRadius(layout), 0.16),
      { kind: 'text', at: layout.vertexLabels[v], text: stationName(host, v), size: layout.textSize },
    ]),
  ];
}

/** A band on each grid edge in use, which ties the lanes to their line. It is darker where the edge is shared. */
function gridMarks(layout: Layout, shown: readonly GridPath[]): Mark[] {
  const used = edgesInUse(shown);
  const withUsers = (least: number): GridPath[] => used.filter(({ users }) => users >= least).map(({ edge }) => edge);
  return [
    ...bandsOver('used', withUsers(1), 'faint', roadWidth(layout), 0.13),
    ...bandsOver('shared', withUsers(2), 'faint', roadWidth(layout), 0.26),
  ];
}

/** A short stroke across each edge of the doubled model, at its midpoint. */
export function midpointMarks(host: Host, length: number): Mark[] {
  return host.tree.edges.map(([u, v]) => {
    const { x, y } = midpoint(host, u, v);
    const way = wayBetween(doubled(host, u), doubled(host, v));
    const points = [-length / 2, length / 2].map((side) => ({ x: x + side * way.y, y: y + side * way.x }));
    return { kind: 'strand', key: `midpoint ${u} ${v}`, points, tone: 'faint', width: 0.025 };
  });
}

function pathMarks(layout: Layout, path: number, part: GridPath, isFaded: boolean, keySuffix: string): Mark[] {
  const { name, tone } = layout.tags[path];
  const points = lineOfPart(layout.paths[path], layout.lines[path], part);
  const width = Math.min(0.22 * layout.textSize, 0.55 * layout.gap);
  const opacity = isFaded ? 0.3 : undefined;
  const dot = (part.length === 1 ? 2.9 : 1.9) * width;
  return [
    { kind: 'strand', key: `path ${name}${keySuffix}`, points, tone, width, opacity },
    ...[points[0], points[points.length - 1]].map((end, i): Mark => ({
      kind: 'strand',
      key: `end ${i} ${name}${keySuffix}`,
      points: [end, end],
      tone,
      width: dot,
      opacity,
    })),
    { kind: 'text', at: layout.pathLabels[path], text: name, tone, size: layout.textSize },
  ];
}

function describe({ host, tags }: Layout, shown: readonly GridPath[], ground: PathsLook['ground']): string {
  const places = new Map<string, string>();
  const keyOf = ({ x, y }: Point): string => `(${x}, ${y})`;
  let opening = 'Paths on a grid, by their ends and corners.';
  if (host && ground !== 'grid') {
    const title = (v: number): string => titleOf(host.tree, v);
    for (const v of verticesOf(host.tree)) places.set(keyOf(doubled(host, v)), title(v));
    for (const [u, v] of host.tree.edges)
      places.set(keyOf(midpoint(host, u, v)), `the midpoint of ${title(u)}–${title(v)}`);
    opening = `A host tree with edges ${host.tree.edges.map((edge) => edge.map(title).join('–')).join(', ') || 'none'}.`;
  }
  const routes = shown.map((path, i) => {
    const stops = path.filter((_, j) => places.size > 0 || j === 0 || j === path.length - 1 || turnsAt(path, j));
    const bends = ground === 'tree' ? '' : `, with ${counted(bendsOfPath(path), 'bend')}`;
    return ` Path ${tags[i].name}: ${stops.map((point) => places.get(keyOf(point)) ?? keyOf(point)).join(', ')}${bends}.`;
  });
  return opening + routes.join('');
}

/** Paths side by side, each with its name, on their host tree or on the bare grid. */
export function pathsScene(layout: Layout, look: PathsLook = {}): Scene {
  const { host } = layout;
  const { shown = layout.paths, lit, ground = host ? 'tree' : 'grid' } = look;
  const under = host && ground !== 'grid' ? hostMarks(layout, host) : gridMarks(layout, shown);
  // A stage paints what is new on top. So new bands bring new keys for the paths, which then stay above them.
  const keySuffix = ground === 'grid' ? under.map((mark) => 'key' in mark && mark.key).join() : '';
  return {
    vertices: [],
    edges: [],
    marks: [
      ...under,
      ...(host && ground === 'model' ? midpointMarks(host, roadWidth(layout) + 0.12) : []),
      ...(look.marks ?? []),
      ...shown.flatMap((part, path) => pathMarks(layout, path, part, !!lit && !lit.includes(path), keySuffix)),
    ],
    frame: layout.frame,
    plain: ground === 'tree',
    description: `${look.summary ?? ''} ${describe(layout, shown, ground)}`.trim(),
  };
}
