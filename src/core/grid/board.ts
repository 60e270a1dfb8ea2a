import { attach, emptyModel, neighbourAt, opposite, placeOf, type Model } from '#core/bends/model';
import { NONE, type Vertex } from '#core/tree/tree';
import { blankDrawing, headingOf, lengthOf, STEP_X, STEP_Y, type Drawing, type Heading } from './drawing';

// Small enough that every key is a machine integer, large enough for any replay.
const SPAN = 1 << 14;

/** A drawing being built, which knows what covers each grid point. Its slots are numbered by heading. */
export class Board implements Drawing {
  readonly x: Int32Array;
  readonly y: Int32Array;
  readonly model: Model;
  readonly placed = new Set<Vertex>();
  /** Each covered point names its vertex, or an end of the edge that runs over it. */
  private readonly cover = new Map<number, Vertex>();

  constructor(size: number) {
    ({ x: this.x, y: this.y } = blankDrawing(size));
    this.model = emptyModel(size);
  }

  at(x: number, y: number): Vertex {
    return this.cover.get(x * SPAN + y) ?? NONE;
  }

  /** What covers the point next to v. */
  beside(v: Vertex, heading: Heading): Vertex {
    return this.at(this.x[v] + STEP_X[heading], this.y[v] + STEP_Y[heading]);
  }

  /** Puts v on a point, joined to `parent` if it has one. The caller has made sure that there is room. */
  put(v: Vertex, x: number, y: number, parent: Vertex = NONE): void {
    this.x[v] = x;
    this.y[v] = y;
    this.placed.add(v);
    if (parent !== NONE) attach(this.model, v, parent, headingOf(this, parent, v));
    this.paint(v, true);
  }

  /** Takes vertices off the board with their edges. */
  lift(vertices: readonly Vertex[]): void {
    for (const v of vertices) {
      this.paint(v, false);
      this.placed.delete(v);
      for (let heading = 0; heading < 4; heading++) {
        const u = neighbourAt(this.model, v, heading);
        if (u === NONE) continue;
        this.model[placeOf(u, opposite(heading))] = NONE;
        this.model[placeOf(v, heading)] = NONE;
      }
    }
  }

  /** Moves vertices one step; their edges stretch and shrink to follow. */
  shift(vertices: readonly Vertex[], heading: Heading): void {
    for (const v of vertices) this.paint(v, false);
    for (const v of vertices) {
      this.x[v] += STEP_X[heading];
      this.y[v] += STEP_Y[heading];
    }
    for (const v of vertices) this.paint(v, true);
  }

  private paint(v: Vertex, covered: boolean): void {
    const mark = (key: number): unknown => (covered ? this.cover.set(key, v) : this.cover.delete(key));
    const origin = this.x[v] * SPAN + this.y[v];
    mark(origin);
    for (let heading = 0; heading < 4; heading++) {
      const u = neighbourAt(this.model, v, heading);
      if (u === NONE) continue;
      const stride = STEP_X[heading] * SPAN + STEP_Y[heading];
      for (let step = lengthOf(this, v, u) - 1; step > 0; step--) mark(origin + step * stride);
    }
  }
}

/** A board that holds the part of a drawing made of the vertices in `order`, each joined to its `parent`. */
export function boardOf(drawing: Drawing, order: readonly Vertex[], parent: Int32Array): Board {
  const board = new Board(drawing.x.length);
  for (const v of order) board.put(v, drawing.x[v], drawing.y[v], parent[v]);
  return board;
}
