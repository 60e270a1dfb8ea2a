import { neighbourAt, rootModel, turned, type Model } from '#core/bends/model';
import { NONE, type Vertex } from '#core/tree/tree';
import { boardOf, type Board } from './board';
import { closeGaps } from './close-gaps';
import { copyDrawing, headingOf, lengthOf, STEP_X, STEP_Y, type Drawing, type Heading, type Point } from './drawing';
import { slideBack, takeUpSlack } from './relax';
import { sprout } from './sprout';

/** A branch in the air: its vertices from the root outwards, and the quarter turns that it makes. */
interface Swinging {
  readonly order: readonly Vertex[];
  readonly parent: Int32Array;
  readonly turns: number;
}

// A longer stalk than this wastes more room than pushing the neighbours aside.
const MOST_STRETCH = 3;

function newHeading(before: Drawing, { parent, turns }: Swinging, v: Vertex): Heading {
  return turned(headingOf(before, parent[v], v), turns);
}

/** Lands the branch as a rigid piece on a stalk of the given length, if it fits there. */
function landWhole(board: Board, before: Drawing, branch: Swinging, stalk: number): boolean {
  const { order, parent } = branch;
  const landing = new Map<Vertex, Point>();
  for (const v of order) {
    const heading = newHeading(before, branch, v);
    let { x, y } = landing.get(parent[v]) ?? { x: board.x[parent[v]], y: board.y[parent[v]] };
    for (let left = v === order[0] ? stalk : lengthOf(before, parent[v], v); left > 0; left--) {
      x += STEP_X[heading];
      y += STEP_Y[heading];
      if (board.at(x, y) !== NONE) return false;
    }
    landing.set(v, { x, y });
  }
  for (const [v, { x, y }] of landing) board.put(v, x, y, parent[v]);
  return true;
}

/** Lands all the branches as rigid pieces on the shortest stalks that fit, or none of them. */
function landAll(board: Board, before: Drawing, [branch, ...others]: readonly Swinging[], stretch: number): boolean {
  if (!branch) return true;
  const [root] = branch.order;
  for (let stalk = 1; stalk <= lengthOf(before, branch.parent[root], root) + stretch; stalk++) {
    if (!landWhole(board, before, branch, stalk)) continue;
    if (landAll(board, before, others, stretch)) return true;
    board.lift(branch.order);
  }
  return false;
}

/** A branch's heading from its vertex, before and after. */
export type Turning = readonly [from: Heading, to: Heading];

export function exchanging(first: Heading, second: Heading): Turning[] {
  return [
    [first, second],
    [second, first],
  ];
}

/**
 * How the branch in one heading gets to another. A branch that is in the way goes on ahead of it if the next side is
 * free, so that nothing passes through anything. Only otherwise do the two trade places.
 */
export function turningsTo(model: Model, pivot: Vertex, from: Heading, to: Heading): Turning[] {
  const beyond = turned(to, to - from);
  const isFree = (heading: Heading): boolean => neighbourAt(model, pivot, heading) === NONE;
  if (isFree(from) || !isFree(beyond)) return exchanging(from, to);
  return [
    [from, to],
    [to, beyond],
  ];
}

/**
 * Turns branches round `pivot`. Each lands as a rigid piece if it can; if not, it is laid down vertex by vertex,
 * pushing aside only what is in its way. Returns the board to go on with.
 */
export function swing(board: Board, pivot: Vertex, turnings: readonly Turning[]): Board {
  const before = copyDrawing(board);
  const branches = turnings
    .filter(([from]) => neighbourAt(board.model, pivot, from) !== NONE)
    .map(([from, to]): Swinging => ({
      ...rootModel(board.model, neighbourAt(board.model, pivot, from), pivot),
      turns: to - from,
    }))
    .sort((a, b) => b.order.length - a.order.length);
  const swung = new Set(branches.flatMap(({ order }) => order));
  board.lift([...swung]);

  if (!landAll(board, before, branches, 0) && !landAll(board, before, branches, MOST_STRETCH)) {
    for (const branch of branches) {
      if (landAll(board, before, [branch], MOST_STRETCH)) continue;
      for (const v of branch.order) sprout(board, v, branch.parent[v], [newHeading(before, branch, v)]);
    }
    slideBack(board, before, swung);
    takeUpSlack(board, swung);
  }
  if (!closeGaps(board, board.placed)) return board;
  const { order, parent } = rootModel(board.model, pivot);
  return boardOf(board, order, parent);
}
