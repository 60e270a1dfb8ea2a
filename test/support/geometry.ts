// Judges a drawing from its coordinates alone, with none of the project's code.

export type Edges = readonly (readonly [number, number])[];
export type Adjacency = ReadonlyMap<number, readonly number[]>;
/** Whether the path a, b, c bends at b. */
export type Turns = (a: number, b: number, c: number) => boolean;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Coordinates {
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
}

export function adjacency(edges: Edges): Adjacency {
  const around = new Map<number, number[]>();
  for (const [u, v] of edges) {
    around.set(u, [...(around.get(u) ?? []), v]);
    around.set(v, [...(around.get(v) ?? []), u]);
  }
  return around;
}

/** A list of points as the `x[v]` and `y[v]` that the checks here take. */
export function drawingOf(points: readonly Point[]): Coordinates {
  return { x: points.map(({ x }) => x), y: points.map(({ y }) => y) };
}

/** What is wrong with the drawing, or undefined: a slanted edge, a point used twice, an empty row or column. */
export function drawingFault(edges: Edges, { x, y }: Coordinates, { gapsAllowed = false } = {}): string | undefined {
  const vertices = [...adjacency(edges).keys()];
  const points = vertices.map((v) => [x[v], y[v]]);
  if (!points.flat().every(Number.isInteger)) return 'a vertex is off the grid';
  for (const [u, v] of edges) {
    const dx = x[v] - x[u];
    const dy = y[v] - y[u];
    if ((dx === 0) === (dy === 0)) return `edge ${u}-${v} is not along a grid line`;
    for (let i = 1; i < Math.abs(dx + dy); i++) points.push([x[u] + i * Math.sign(dx), y[u] + i * Math.sign(dy)]);
  }
  if (new Set(points.map(String)).size < points.length) return 'a grid point is used twice';
  for (const axis of gapsAllowed ? [] : [x, y]) {
    const lines = [...new Set(vertices.map((v) => axis[v]))].sort((a, b) => a - b);
    if (lines.some((line, i) => line !== lines[0] + i)) return 'a row or column is empty';
  }
  return undefined;
}

export function turnsAt({ x, y }: Coordinates, a: number, b: number, c: number): boolean {
  return (x[b] - x[a]) * (y[c] - y[b]) !== (y[b] - y[a]) * (x[c] - x[b]);
}

export function recountPath(drawing: Coordinates, path: readonly number[]): number {
  return path.slice(2).filter((c, i) => turnsAt(drawing, path[i], path[i + 1], c)).length;
}

/** The most bends on any path that starts p, v. */
export function mostBendsFrom(around: Adjacency, turns: Turns, p: number, v: number): number {
  let most = 0;
  const open = [[p, v, 0]];
  for (const [a, b, bends] of open) {
    most = Math.max(most, bends);
    for (const c of around.get(b) ?? []) if (c !== a) open.push([b, c, bends + (turns(a, b, c) ? 1 : 0)]);
  }
  return most;
}

export function mostBends(around: Adjacency, turns: Turns): number {
  const leaves = [...around].filter(([, others]) => others.length === 1);
  return Math.max(0, ...leaves.map(([leaf, [next]]) => mostBendsFrom(around, turns, leaf, next)));
}

/** b(M), by walking every path. */
export function recountBends(edges: Edges, drawing: Coordinates): number {
  return mostBends(adjacency(edges), (a, b, c) => turnsAt(drawing, a, b, c));
}

/** b^ℓ_M(p, v), by walking every path. */
export function recountAhead(edges: Edges, drawing: Coordinates, p: number, v: number): number {
  return mostBendsFrom(adjacency(edges), (a, b, c) => turnsAt(drawing, a, b, c), p, v);
}

export function mean(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
}

/** The grid points of the bounding box, for each vertex. */
export function areaPerVertex({ x, y }: Coordinates): number {
  const span = (axis: number[]): number =>
    axis.reduce((a, b) => Math.max(a, b)) - axis.reduce((a, b) => Math.min(a, b)) + 1;
  return (span(Array.from(x)) * span(Array.from(y))) / x.length;
}

export function meanEdgeLength(edges: Edges, { x, y }: Coordinates): number {
  return mean(edges.map(([u, v]) => Math.abs(x[u] - x[v]) + Math.abs(y[u] - y[v])));
}
