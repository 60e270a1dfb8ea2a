import { drawingFromRows } from '#core/entries/drawings';
import { treeFromChains, type DrawnTree } from '#core/entries/trees';

const tree = treeFromChains('d-e-g-h d-c-b-a b-i c-j-k j-l c-r g-m e-n-o n-q');

/** Balanced at every vertex, with b(T) = 4 and only three witnesses. In the paper's tree every inner vertex is one. */
export const TWO_HUBS: DrawnTree = {
  tree,
  drawing: drawingFromRows(tree, [
    '. i r . . m .', //
    'a b c d e g h',
    '. l j . n q .',
    '. . k . o . .',
  ]),
};
