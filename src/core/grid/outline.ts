import { turned } from '#core/bends/model';
import type { Vertex } from '#core/tree/tree';
import { blankDrawing, STEP_X, STEP_Y, type Box, type Drawing, type Heading } from './drawing';

/** One way to draw a branch, or the part of it chosen so far: its root at the origin, entered heading east. */
export interface Outline extends Box {
  /** How much longer than one step its edges are, in all. */
  readonly slack: number;
  readonly last?: Attachment;
  /** The covered points as x, y pairs. Large outlines go without, and count as their whole box. */
  points?: Int16Array;
}

/** A child's outline, joined to the root of `rest`. */
export interface Attachment {
  readonly rest: Outline;
  readonly child: Vertex;
  readonly outline: Outline;
  readonly heading: Heading;
  /** -1 flips the child across its stalk. */
  readonly mirror: number;
  readonly stalk: number;
}

export const LONE_VERTEX: Outline = { left: 0, top: 0, right: 0, bottom: 0, slack: 0, points: new Int16Array(2) };

// Past this reach outlines are boxes, which keeps packing linear on long trees.
const REACH = 100;
const HALF = 4 * REACH;
const SIDE = 2 * HALF;

function boxAfter({ left, top, right, bottom }: Box, heading: Heading, mirror: number, stalk: number): Box {
  const dx = STEP_X[heading];
  const dy = STEP_Y[heading];
  const x1 = (left + stalk) * dx - top * mirror * dy;
  const y1 = (left + stalk) * dy + top * mirror * dx;
  const x2 = (right + stalk) * dx - bottom * mirror * dy;
  const y2 = (right + stalk) * dy + bottom * mirror * dx;
  return { left: Math.min(x1, x2), right: Math.max(x1, x2), top: Math.min(y1, y2), bottom: Math.max(y1, y2) };
}

export function joined(last: Attachment): Outline {
  const { rest, outline, heading, mirror, stalk } = last;
  const box = boxAfter(outline, heading, mirror, stalk);
  return {
    left: Math.min(rest.left, box.left),
    top: Math.min(rest.top, box.top),
    right: Math.max(rest.right, box.right),
    bottom: Math.max(rest.bottom, box.bottom),
    slack: rest.slack + outline.slack + stalk - 1,
    last,
  };
}

/** Works out the covered points of an outline that is worth keeping. */
export function fillIn(kept: Outline): void {
  if (!kept.last || Math.max(-kept.left, -kept.top, kept.right, kept.bottom) > REACH) return;
  const { rest, outline, heading, mirror, stalk } = kept.last;
  if (!rest.points || !outline.points) return;
  const dx = STEP_X[heading];
  const dy = STEP_Y[heading];
  const points = new Int16Array(rest.points.length + outline.points.length + 2 * (stalk - 1));
  points.set(rest.points);
  let end = rest.points.length;
  for (let i = 1 - stalk; i < outline.points.length / 2; i++) {
    const along = stalk + (i < 0 ? i : outline.points[2 * i]);
    const across = i < 0 ? 0 : mirror * outline.points[2 * i + 1];
    points[end++] = along * dx - across * dy;
    points[end++] = along * dy + across * dx;
  }
  kept.points = points;
}

/** The stalk that puts the child's whole box beyond the box of the rest, which always fits. */
export function stalkClearOfBox(rest: Box, child: Box, heading: Heading): number {
  return [rest.right, rest.bottom, -rest.left, -rest.top][heading] + 1 - child.left;
}

/** The coordinates of a whole tree's outline, turned so that its own east points the given way. */
export function unfold(size: number, root: Vertex, whole: Outline, east: Heading = 0): Drawing {
  const { x, y } = blankDrawing(size);
  const open: [Vertex, Outline, Heading, number][] = [[root, whole, east, 1]];
  for (const [v, outline, facing, flipped] of open) {
    for (let last = outline.last; last; last = last.rest.last) {
      const heading = turned(facing, flipped * last.heading);
      x[last.child] = x[v] + last.stalk * STEP_X[heading];
      y[last.child] = y[v] + last.stalk * STEP_Y[heading];
      open.push([last.child, last.outline, heading, flipped * last.mirror]);
    }
  }
  return { x, y };
}

/** Finds how short a child's stalk can be beside one outline at a time. */
export class Fitter {
  private readonly stamps = new Int32Array(SIDE * SIDE);
  private stamp = 0;
  private rest = LONE_VERTEX;

  beside(rest: Outline): void {
    this.rest = rest;
    this.stamp++;
    const { points = [] } = rest;
    for (let i = 0; i < points.length; i += 2)
      this.stamps[(points[i] + HALF) * SIDE + points[i + 1] + HALF] = this.stamp;
  }

  /** `reserved` has a bit for each heading whose ray from the root must stay clear for a stalk yet to come. */
  shortestStalk(child: Outline, heading: Heading, mirror: number, reserved: number): number {
    const { rest } = this;
    const clearOfBox = stalkClearOfBox(rest, child, heading);
    if (!rest.points || !child.points) return clearOfBox;
    let stalk = 1;
    while (stalk < clearOfBox && !this.fits(child.points, heading, mirror, stalk, reserved)) stalk++;
    return stalk;
  }

  private fits(points: Int16Array, heading: Heading, mirror: number, stalk: number, reserved: number): boolean {
    const dx = STEP_X[heading];
    const dy = STEP_Y[heading];
    for (let i = 0; i < points.length; i += 2) {
      const along = points[i] + stalk;
      const across = mirror * points[i + 1];
      const x = along * dx - across * dy;
      const y = along * dy + across * dx;
      if (this.stamps[(x + HALF) * SIDE + y + HALF] === this.stamp) return false;
      if (y === 0 ? reserved & (x > 0 ? 1 : 4) : x === 0 && reserved & (y > 0 ? 2 : 8)) return false;
    }
    return true;
  }
}
