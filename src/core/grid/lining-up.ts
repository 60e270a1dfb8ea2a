import { faceEachOther, largestPairs } from '#core/bends/balanced';
import { leastValues, leastValuesIn } from '#core/bends/linear';
import { isLeaf, type Tree, type Vertex } from '#core/tree/tree';
import { rootAt } from '#core/tree/walk';
import { modelOfDrawing, type Drawing } from './drawing';
import { balancedAt } from './rearrange';

/** What the last pass of the linear method does at one vertex. */
export interface Lining {
  readonly v: Vertex;
  readonly pair: readonly [Vertex, Vertex];
  readonly before: Drawing;
  /** The same object as `before` if the pair faced each other already. */
  readonly after: Drawing;
}

/** Lines up the two largest least values at every inner vertex, starting from any drawing of the tree. */
export function lineUpAll(tree: Tree, start: Drawing, onProgress?: (done: number) => void): Lining[] {
  const least = leastValues(tree);
  let after = start;
  return rootAt(tree, 0)
    .order.filter((v) => !isLeaf(tree, v))
    .map((v, i, { length }) => {
      onProgress?.(i / length);
      const before = after;
      const model = modelOfDrawing(tree, before);
      const pairs = largestPairs(model, leastValuesIn(model, tree, least), v);
      const [first, second] = pairs.find((pair) => faceEachOther(...pair)) ?? pairs[0];
      after = balancedAt(tree, before, v, least);
      return { v, pair: [first.neighbour, second.neighbour], before, after };
    });
}
