import { drawingFromRows } from '#core/entries/drawings';
import { treeFromChains, type DrawnTree } from '#core/entries/trees';

function drawn(chains: string, rows: readonly string[]): DrawnTree {
  const tree = treeFromChains(chains);
  return { tree, drawing: drawingFromRows(tree, rows) };
}

/** c starts balanced, but only because of the corner at d. So the step at d unbalances it. */
export const TANGLE = drawn('c-a-f-g f-h a-i c-b-k b-l c-d-j c-e', [
  '. g . .', //
  'h f e j',
  '. a c d',
  '. i b l',
  '. . k .',
]);

/** The values at v are 2, 1, 0 and 0. A balance step there takes a bend off one path, and adds one to another. */
export const CROSSROADS = drawn('v-a-e-f a-g-h v-b-i v-c v-d', [
  'h . b i', //
  'g a v c',
  'f e d .',
]);

/** Either corner alone keeps the count at 2, so no one swing lowers it. */
export const TWO_CORNERS = drawn('e-a-c-b-f c-d', [
  'e d f', //
  'a c b',
]);
