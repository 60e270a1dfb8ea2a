import { certify, isBalanced, leastBranches, leastValues, leastValuesIn } from '#core/entries/bends';
import { bendsIn, drawingFromRows, modelOfDrawing, swingIntoLine, type Drawing } from '#core/entries/drawings';
import { treeFromChains, verticesOf, type DrawnTree, type Vertex } from '#core/entries/trees';

const tangle = treeFromChains('g-h-i-j-k h-c i-m l-m-n j-o j-d-a d-e-f e-b');

/** Two swings put it right, one of them at a vertex with no free side. */
export const TANGLE: DrawnTree = {
  tree: tangle,
  drawing: drawingFromRows(tangle, [
    '. . . . a b .', //
    '. c . . d e f',
    'g h i . j k .',
    '. l m n o . .',
  ]),
};

/** Two neighbours of a pivot that should face each other, and the drawing in which they do. */
interface Advice {
  readonly line: readonly [Vertex, Vertex, Vertex];
  readonly after: Drawing;
}

/**
 * The most useful line to make next, until b(T) is reached. Lines go by the least values, which no swing changes, so
 * following the advice always gets there.
 */
export function advise({ tree, drawing }: DrawnTree): Advice | undefined {
  const least = leastValues(tree);
  if (bendsIn(tree, drawing) === certify(tree, least).bends) return undefined;
  const values = leastValuesIn(modelOfDrawing(tree, drawing), tree, least);
  return verticesOf(tree)
    .filter((v) => !isBalanced(values, v))
    .map((v): Advice => {
      const [kept, moved] = leastBranches(tree, least, v).map(({ neighbour }) => neighbour);
      return { line: [kept, v, moved], after: swingIntoLine(tree, drawing, v, kept, moved) };
    })
    .sort((one, other) => bendsIn(tree, one.after) - bendsIn(tree, other.after))[0];
}
