import { valuesOf } from '#core/bends/ahead';
import { balanceStep, type Exchange } from '#core/bends/balance-step';
import { isBalanced } from '#core/bends/balanced';
import { leastValuesIn, type LeastValues } from '#core/bends/linear';
import { neighbourAt, opposite, slotOf, straightOn } from '#core/bends/model';
import { MAX_DEGREE, NONE, verticesOf, type Tree, type Vertex } from '#core/tree/tree';
import { branch, largestBranchFirst, rootAt } from '#core/tree/walk';
import { boardOf } from './board';
import { copyDrawing, modelOfDrawing, type Drawing } from './drawing';
import { swing } from './swing';

/** The drawing after the branches that leave v in two headings have traded places. */
function exchanged(tree: Tree, drawing: Drawing, v: Vertex, [first, second]: Exchange): Drawing {
  if (first === second) return drawing;
  const { order, parent } = rootAt(tree, v);
  return copyDrawing(swing(boardOf(drawing, order, parent), v, first, second));
}

/** The drawing after the branch `moved` has swung round v to face `kept`. NONE as `moved` leaves `kept` facing nothing. */
export function swingIntoLine(tree: Tree, drawing: Drawing, v: Vertex, kept: Vertex, moved: Vertex): Drawing {
  const model = modelOfDrawing(tree, drawing);
  if (straightOn(model, kept, v) === moved) return drawing;
  return exchanged(tree, drawing, v, [slotOf(model, v, moved), opposite(slotOf(model, v, kept))]);
}

/** The next way to pair the branches at v. The largest branch stays still, and repeating this visits every pairing. */
export function nextPairing(tree: Tree, drawing: Drawing, v: Vertex): Drawing {
  const around = tree.neighbours[v];
  if (around.length < 2) return drawing;
  const [kept, ...partners] = largestBranchFirst(tree, v, around);
  if (around.length < MAX_DEGREE) partners.push(NONE);
  const current = straightOn(modelOfDrawing(tree, drawing), kept, v);
  return swingIntoLine(tree, drawing, v, kept, partners[(partners.indexOf(current) + 1) % partners.length]);
}

export function unbalancedIn(tree: Tree, drawing: Drawing): Vertex[] {
  const values = valuesOf(modelOfDrawing(tree, drawing));
  return verticesOf(tree).filter((v) => !isBalanced(values, v));
}

/**
 * The drawing after a balance step at v, in which the smaller branch swings; the same drawing if v is balanced.
 * With `least` given, the step goes by the least values and not by those of the drawing.
 */
export function balancedAt(tree: Tree, drawing: Drawing, v: Vertex, least?: LeastValues): Drawing {
  const model = modelOfDrawing(tree, drawing);
  const values = least ? leastValuesIn(model, tree, least) : valuesOf(model);
  if (isBalanced(values, v)) return drawing;
  const swinging = ([slot]: Exchange): number => branch(tree, v, neighbourAt(model, v, slot)).length;
  const smaller = ([one, other]: readonly Exchange[]): Exchange => (swinging(other) < swinging(one) ? other : one);
  return exchanged(tree, drawing, v, balanceStep(model, values, v, undefined, smaller));
}
