import { freeSlots } from '#core/bends/model';
import { Board } from '#core/grid/board';
import { copyDrawing, lyingWide, type Drawing } from '#core/grid/drawing';
import { sprout } from '#core/grid/sprout';
import { pickOne, type Random } from '#core/tree/random';
import type { Tree } from '#core/tree/tree';
import { rootAt } from '#core/tree/walk';

/** A drawing of the tree in which each edge leaves its parent in a random free direction, turned to lie wide. */
export function randomDrawing(tree: Tree, random: Random): Drawing {
  const { order, parent } = rootAt(tree, 0);
  const board = new Board(order.length);
  board.put(order[0], 0, 0);
  for (const v of order.slice(1)) {
    const free = freeSlots(board.model, parent[v]);
    sprout(board, v, parent[v], [pickOne(free, random)]);
  }
  return lyingWide(copyDrawing(board));
}
