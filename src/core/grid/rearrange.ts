import { opposite, slotOf } from '#core/bends/model';
import { NONE, type Tree, type Vertex } from '#core/tree/tree';
import { branch, rootAt } from '#core/tree/walk';
import { boardOf } from './board';
import { copyDrawing, modelOfDrawing, type Drawing } from './drawing';
import { swing } from './swing';

/** The drawing after the branch `moved` has swung round v to face `kept`. NONE as `moved` leaves `kept` facing nothing. */
export function swingIntoLine(tree: Tree, drawing: Drawing, v: Vertex, kept: Vertex, moved: Vertex): Drawing {
  const { order, parent } = rootAt(tree, v);
  const board = boardOf(drawing, order, parent);
  const across = opposite(slotOf(board.model, v, kept));
  if (board.model[4 * v + across] === moved) return drawing;
  return copyDrawing(swing(board, v, slotOf(board.model, v, moved), across));
}

/** The next way to pair the branches at v. The largest branch stays still, and repeating this visits every pairing. */
export function nextPairing(tree: Tree, drawing: Drawing, v: Vertex): Drawing {
  const around = tree.neighbours[v];
  if (around.length < 2) return drawing;
  const [kept, ...partners] = around.toSorted((a, b) => branch(tree, v, b).length - branch(tree, v, a).length);
  if (around.length < 4) partners.push(NONE);
  const model = modelOfDrawing(tree, drawing);
  const current = model[4 * v + opposite(slotOf(model, v, kept))];
  return swingIntoLine(tree, drawing, v, kept, partners[(partners.indexOf(current) + 1) % partners.length]);
}
