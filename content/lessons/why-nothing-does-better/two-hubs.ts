import { drawingFromRows } from '#core/grid/drawing';
import { treeFromChains } from '#core/tree/tree';

/** A tree with b(T) = 4 and only three witnesses. In the paper's tree every inner vertex is one. */
export const TWO_HUBS = treeFromChains('a-b-c-d-e-g-h b-i c-j-k j-l g-m e-n-o n-q');

/** Balanced at every vertex. */
export const TWO_HUBS_DRAWING = drawingFromRows(TWO_HUBS, [
  '. . k . . . . .', //
  '. . j l . . m .',
  'a b c . d e g h',
  '. i . . q n . .',
  '. . . . . o . .',
]);
