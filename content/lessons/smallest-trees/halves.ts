import { fullBinarySize } from '#core/entries/bends';
import { boardOf, closeGaps, copyDrawing, takeUpSlack, type Drawing } from '#core/entries/drawings';
import { branch, rootAt, smallestTree, type Vertex } from '#core/entries/trees';

export const LARGEST_K = 10;
export const HOST = smallestTree(LARGEST_K);

/** The ends of the middle edge: each is the root of a full binary tree. */
export const ROOTS: readonly Vertex[] = [LARGEST_K / 2, LARGEST_K / 2 + 1];

/** A best drawing of HOST, packed at build time. Arrays, so that it can be a prop. */
export interface HostDrawing {
  readonly x: readonly number[];
  readonly y: readonly number[];
}

/**
 * The top levels of the two halves of HOST, to the given heights (-1 for nothing). Cutting every tree from one drawing
 * lets each grow out of the one before, and what is left of a balanced drawing is still balanced.
 */
export function cutHalves(
  host: HostDrawing,
  heights: readonly [number, number],
): { halves: Vertex[][]; present: Vertex[]; drawing: Drawing } {
  const halves = heights.map((height, side) =>
    branch(HOST, ROOTS[1 - side], ROOTS[side]).slice(0, fullBinarySize(height)),
  );
  const present = halves.flat();
  const whole = { x: Int32Array.from(host.x), y: Int32Array.from(host.y) };
  const board = boardOf(whole, present, rootAt(HOST, ROOTS[0]).parent);
  takeUpSlack(board, new Set(present));
  const drawing = copyDrawing(board);
  closeGaps(drawing, present);
  const [x, y] = [drawing.x, drawing.y].map((axis) => axis.map((value) => value - axis[ROOTS[0]]));
  return { halves, present, drawing: { x, y } };
}
