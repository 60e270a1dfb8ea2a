import { leastValues } from '#core/bends/linear';
import { freeSlots } from '#core/bends/model';
import { treeFromParents, verticesOf, type Tree, type Vertex } from '#core/tree/tree';
import { rootAt } from '#core/tree/walk';
import { boardOf } from './board';
import { blankDrawing, copyDrawing, type Drawing } from './drawing';
import { balancedAt } from './rearrange';
import { sprout } from './sprout';

/** Swings branches until the two largest least values face each other at every vertex. */
function straighten(tree: Tree, drawing: Drawing): Drawing {
  const least = leastValues(tree);
  return verticesOf(tree).reduce((current, v) => balancedAt(tree, current, v, least), drawing);
}

/** A drawing of `treeFromParents(parents)` with b(T) bends. One more leaf changes it only where it must. */
export function growDrawing(parents: readonly Vertex[]): Drawing {
  let drawing = blankDrawing(1);
  parents.forEach((host, i) => {
    const { order, parent } = rootAt(treeFromParents(parents.slice(0, i)), 0);
    const board = boardOf({ x: Int32Array.of(...drawing.x, 0), y: Int32Array.of(...drawing.y, 0) }, order, parent);
    const free = freeSlots(board.model, host);
    sprout(board, i + 1, host, free);
    drawing = straighten(treeFromParents(parents.slice(0, i + 1)), copyDrawing(board));
  });
  return drawing;
}
