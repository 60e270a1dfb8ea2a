import { drawingFromRows } from '#core/grid/drawing';
import { familyFromEnds } from '#core/paths/family';
import type { Host } from '#core/paths/host';
import { treeFromChains } from '#core/tree/tree';

/** A host tree from its chains, its picture in rows and the ends of its paths. */
export function hostFrom(chains: string, rows: readonly string[], ends: string): Host {
  const tree = treeFromChains(chains);
  return { tree, drawing: drawingFromRows(tree, rows), family: familyFromEnds(tree, ends) };
}

/** Our own example in the manner of the paper's Figure 2: its VPT and EPT graphs differ. */
export const FOUR_PATHS = hostFrom('a-b-c-d b-e c-f', ['a b c d', '. e f .'], 'a-e e-c b-d f-d');

/** Our own example in the manner of the paper's Figure 5. Every case of the transformation occurs in it. */
export const TEN_PATHS = hostFrom(
  'a-b-c-d-e b-f c-g e-h e-i',
  ['. f . . h', 'a b c d e', '. . g . i'],
  'a-f a-b f-c b-d g-c g-d d-h i-e i-h h',
);

/** Three paths through the centre of a star and one at each leaf: the graph is the 3-sun. */
export const THREE_SUN = hostFrom('x-c-z c-y', ['x c z', '. y .'], 'x-y y-z z-x x y z');
