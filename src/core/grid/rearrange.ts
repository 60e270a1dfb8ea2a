import { valuesOf } from '#core/bends/ahead';
import { balanceStep, type Exchange } from '#core/bends/balance-step';
import { isBalanced } from '#core/bends/balanced';
import { leastValuesIn, type LeastValues } from '#core/bends/linear';
import { neighbourAt, opposite, slotOf, straightOn } from '#core/bends/model';
import { MAX_DEGREE, NONE, verticesOf, type Tree, type Vertex } from '#core/tree/tree';
import { branch, largestBranchFirst, rootAt } from '#core/tree/walk';
import { boardOf } from './board';
import { copyDrawing, headingOf, modelOfDrawing, type Drawing, type Heading } from './drawing';
import { exchanging, swing, turningsTo, type Turning } from './swing';

/** One move by hand: the branch that begins at `branch` goes to another side of its neighbour `pivot`. */
export interface Swing {
  readonly pivot: Vertex;
  readonly branch: Vertex;
  readonly heading: Heading;
}

function afterTurnings(tree: Tree, drawing: Drawing, v: Vertex, turnings: readonly Turning[]): Drawing {
  const { order, parent } = rootAt(tree, v);
  return copyDrawing(swing(boardOf(drawing, order, parent), v, turnings));
}

/** The pivot keeps its place, so that it stays under a pointer that is dragging round it. */
export function afterSwing(tree: Tree, drawing: Drawing, { pivot, branch: moved, heading }: Swing): Drawing {
  const from = headingOf(drawing, pivot, moved);
  if (from === heading) return drawing;
  const { x, y } = afterTurnings(tree, drawing, pivot, turningsTo(modelOfDrawing(tree, drawing), pivot, from, heading));
  const dx = drawing.x[pivot] - x[pivot];
  const dy = drawing.y[pivot] - y[pivot];
  return { x: x.map((value) => value + dx), y: y.map((value) => value + dy) };
}

/** The drawing after the branch `moved` has swung round v to face `kept`. */
export function swingIntoLine(tree: Tree, drawing: Drawing, v: Vertex, kept: Vertex, moved: Vertex): Drawing {
  return afterSwing(tree, drawing, { pivot: v, branch: moved, heading: headingOf(drawing, kept, v) });
}

/**
 * The next way to pair the branches at v. The largest branch stays still, and repeating this visits every pairing.
 * Seeded exercises are generated with it, so its drawings must not change.
 */
export function nextPairing(tree: Tree, drawing: Drawing, v: Vertex): Drawing {
  const around = tree.neighbours[v];
  if (around.length < 2) return drawing;
  const [kept, ...partners] = largestBranchFirst(tree, v, around);
  if (around.length < MAX_DEGREE) partners.push(NONE);
  const model = modelOfDrawing(tree, drawing);
  const next = partners[(partners.indexOf(straightOn(model, kept, v)) + 1) % partners.length];
  return afterTurnings(tree, drawing, v, exchanging(slotOf(model, v, next), opposite(slotOf(model, v, kept))));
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
  const [from, to] = balanceStep(model.slice(), values, v, undefined, smaller);
  return afterTurnings(tree, drawing, v, turningsTo(model, v, from, to));
}
