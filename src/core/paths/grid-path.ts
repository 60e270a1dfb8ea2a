export interface GridPoint {
  readonly x: number;
  readonly y: number;
}

/** A path along grid lines, as points in order. It runs straight from each to the next. */
export type GridPath = readonly GridPoint[];

export function isSamePlace(a: GridPoint, b: GridPoint): boolean {
  return a.x === b.x && a.y === b.y;
}

/** One grid step from a point towards another on the same line. */
export function wayBetween(from: GridPoint, to: GridPoint): GridPoint {
  return { x: Math.sign(to.x - from.x), y: Math.sign(to.y - from.y) };
}

/** Every grid point of the path. */
export function pointsAlong(path: GridPath): GridPoint[] {
  const points = path.slice(0, 1);
  for (const to of path) {
    for (let at = points[points.length - 1]; !isSamePlace(at, to); points.push(at)) {
      const way = wayBetween(at, to);
      at = { x: at.x + way.x, y: at.y + way.y };
    }
  }
  return points;
}

export function turnsAt(path: GridPath, index: number): boolean {
  const before = path[index - 1];
  const at = path[index];
  const after = path[index + 1];
  return !!before && !!after && !isSamePlace(wayBetween(before, at), wayBetween(at, after));
}

export function bendsOfPath(path: GridPath): number {
  return path.filter((_, index) => turnsAt(path, index)).length;
}

/** The least k for which the paths are a B_k-EPG model. */
export function mostBendsOf(paths: readonly GridPath[]): number {
  return paths.reduce((most, path) => Math.max(most, bendsOfPath(path)), 0);
}

/**
 * The path led on to a point, with a corner on the way if need be, or cut back to a point that it has already.
 * There is none if it would run into itself.
 */
export function leadTo(path: GridPath, to: GridPoint): GridPath | undefined {
  const points = pointsAlong(path);
  const known = points.findIndex((point) => isSamePlace(point, to));
  if (known >= 0) return points.slice(0, known + 1);
  const from = points.at(-1) ?? to;
  return [
    { x: to.x, y: from.y },
    { x: from.x, y: to.y },
  ]
    .map((corner) => pointsAlong([...points, corner, to]))
    .filter((longer) => new Set(longer.map(({ x, y }) => `${x} ${y}`)).size === longer.length)
    .sort((a, b) => bendsOfPath(a) - bendsOfPath(b))[0];
}

/** Builds the project's own grid paths from their ends and corners, one digit a coordinate: `00-30-32 11-41`. */
export function gridPathsFromCorners(corners: string): GridPath[] {
  return corners.split(' ').map((path) => pointsAlong(path.split('-').map(([x, y]) => ({ x: +x, y: +y }))));
}
