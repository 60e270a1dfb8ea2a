import { ahead, pathAhead, valuesOf } from '#core/bends/ahead';
import { bendsOfModel } from '#core/bends/count';
import { emptyModel, placeOf, type Model } from '#core/bends/model';
import type { Tree, Vertex } from '#core/tree/tree';

/** Grid coordinates by vertex; y grows downwards, as on screen. */
export interface Drawing {
  readonly x: Int32Array;
  readonly y: Int32Array;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** 0 east, 1 south, 2 west, 3 north: adding 1 turns clockwise, and opposite headings pair up as slots do. */
export type Heading = number;

export const STEP_X: readonly number[] = [1, 0, -1, 0];
export const STEP_Y: readonly number[] = [0, 1, 0, -1];
export const HEADING_NAMES: readonly string[] = ['right', 'down', 'left', 'up'];

export function blankDrawing(size: number): Drawing {
  return { x: new Int32Array(size), y: new Int32Array(size) };
}

export function copyDrawing({ x, y }: Drawing): Drawing {
  return { x: x.slice(), y: y.slice() };
}

/** Mirrored in its diagonal if it has more rows than columns, since screens are wide. */
export function lyingWide({ x, y }: Drawing): Drawing {
  return new Set(y).size > new Set(x).size ? { x: y, y: x } : { x, y };
}

export function pointOf({ x, y }: Drawing, v: Vertex): Point {
  return { x: x[v], y: y[v] };
}

export function headingOf({ x, y }: Drawing, from: Vertex, to: Vertex): Heading {
  if (y[from] === y[to]) return x[to] > x[from] ? 0 : 2;
  return y[to] > y[from] ? 1 : 3;
}

export function lengthOf({ x, y }: Drawing, u: Vertex, v: Vertex): number {
  return Math.abs(x[u] - x[v]) + Math.abs(y[u] - y[v]);
}

export function boxAround(points: Iterable<Point>): Box {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return { left, top, right, bottom };
}

/** The least and the greatest coordinate of the vertices on one axis. */
export function rangeOf(axis: Int32Array, vertices: readonly Vertex[]): [number, number] {
  let least = axis[vertices[0]];
  let greatest = least;
  for (const v of vertices) {
    if (axis[v] < least) least = axis[v];
    if (axis[v] > greatest) greatest = axis[v];
  }
  return [least, greatest];
}

export function boxOf({ x, y }: Drawing, vertices: Iterable<Vertex> = x.keys()): Box {
  const present = [...vertices];
  const [left, right] = rangeOf(x, present);
  const [top, bottom] = rangeOf(y, present);
  return { left, top, right, bottom };
}

export function joinBoxes(boxes: readonly Box[]): Box {
  return boxAround(
    boxes.flatMap(({ left, top, right, bottom }) => [
      { x: left, y: top },
      { x: right, y: bottom },
    ]),
  );
}

export function padBox({ left, top, right, bottom }: Box, sides: number, ends: number = sides): Box {
  return { left: left - sides, top: top - ends, right: right + sides, bottom: bottom + ends };
}

export function holds(outer: Box, inner: Box): boolean {
  return (
    outer.left <= inner.left && outer.top <= inner.top && outer.right >= inner.right && outer.bottom >= inner.bottom
  );
}

/** The number of grid points in the box. */
export function areaOf({ left, top, right, bottom }: Box): number {
  return (right - left + 1) * (bottom - top + 1);
}

/** The model that a drawing shows, with each slot numbered by its heading. */
export function modelOfDrawing(tree: Tree, drawing: Drawing): Model {
  const model = emptyModel(tree.labels.length);
  tree.neighbours.forEach((around, v) => around.forEach((u) => (model[placeOf(v, headingOf(drawing, v, u))] = u)));
  return model;
}

/** b(M) of the model that a drawing shows. */
export function bendsIn(tree: Tree, drawing: Drawing): number {
  return bendsOfModel(modelOfDrawing(tree, drawing));
}

/** b^ℓ_M(p, v) in the model that a drawing shows. */
export function aheadIn(tree: Tree, drawing: Drawing, p: Vertex, v: Vertex): number {
  const model = modelOfDrawing(tree, drawing);
  return ahead(model, valuesOf(model), p, v);
}

/** Reads coordinates from rows of text in which each vertex stands at its grid point and `.` is an empty point. */
export function drawingFromRows(tree: Tree, rows: readonly string[]): Drawing {
  const drawing = blankDrawing(tree.labels.length);
  rows.forEach((row, y) =>
    row
      .trim()
      .split(/\s+/)
      .forEach((label, x) => {
        const v = tree.labels.indexOf(label);
        if (v >= 0) {
          drawing.x[v] = x;
          drawing.y[v] = y;
        }
      }),
  );
  return drawing;
}

/** Allows for the rounding of points that a move has turned. */
export function isSamePoint(a: Point | undefined, b: Point | undefined): boolean {
  return !!a && !!b && Math.abs(a.x - b.x) + Math.abs(a.y - b.y) < 1e-6;
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

export function mixPoints(from: Point, to: Point, share: number): Point {
  return { x: mix(from.x, to.x, share), y: mix(from.y, to.y, share) };
}

/** A path of the drawing with the most bends from p through v. */
export function worstFrom(tree: Tree, drawing: Drawing, p: Vertex, v: Vertex): Vertex[] {
  const model = modelOfDrawing(tree, drawing);
  return pathAhead(model, valuesOf(model), p, v);
}
