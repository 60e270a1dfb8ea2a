import { SLOTS } from '../bends/model';
import { Board } from '../grid/board';
import { copyDrawing, type Drawing } from '../grid/drawing';
import { sprout } from '../grid/sprout';
import { pickOne, type Random } from '../tree/random';
import { NONE, type Tree } from '../tree/tree';
import { rootAt } from '../tree/walk';

/** A drawing of the tree in which each edge leaves its parent in a random free direction, turned to lie wide. */
export function randomDrawing(tree: Tree, random: Random): Drawing {
  const { order, parent } = rootAt(tree, 0);
  const board = new Board(order.length);
  board.put(order[0], 0, 0);
  for (const v of order.slice(1)) {
    const free = SLOTS.filter((heading) => board.model[4 * parent[v] + heading] === NONE);
    sprout(board, v, parent[v], [pickOne(free, random)]);
  }
  const { x, y } = copyDrawing(board);
  return new Set(y).size > new Set(x).size ? { x: y, y: x } : { x, y };
}

/** The first candidate that makes a good problem. Every kind of exercise finds one within a few dozen tries. */
export function firstSuitable<Candidate>(make: () => Candidate, suits: (candidate: Candidate) => boolean): Candidate {
  for (let tries = 0; tries < 20_000; tries++) {
    const candidate = make();
    if (suits(candidate)) return candidate;
  }
  throw new Error('No problem of this kind could be found for the seed.');
}
