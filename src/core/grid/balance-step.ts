import { rankNeighbours, valuesOf } from '#core/bends/ahead';
import { isBalanced } from '#core/bends/balanced';
import { verticesOf, type Tree, type Vertex } from '#core/tree/tree';
import { branch } from '#core/tree/walk';
import { modelOfDrawing, type Drawing } from './drawing';
import { swingIntoLine } from './rearrange';

export function unbalancedIn(tree: Tree, drawing: Drawing): Vertex[] {
  const values = valuesOf(modelOfDrawing(tree, drawing));
  return verticesOf(tree).filter((v) => !isBalanced(values, v));
}

/** The drawing after a balance step at v, in which the smaller branch swings; the same drawing if v is balanced. */
export function balancedAt(tree: Tree, drawing: Drawing, v: Vertex): Drawing {
  const model = modelOfDrawing(tree, drawing);
  const values = valuesOf(model);
  if (isBalanced(values, v)) return drawing;
  const [kept, moved] = rankNeighbours(model, values, v)
    .slice(0, 2)
    .map(({ neighbour }) => neighbour)
    .sort((a, b) => branch(tree, v, b).length - branch(tree, v, a).length);
  return swingIntoLine(tree, drawing, v, kept, moved);
}
