import { worstPath } from '#core/entries/bends';
import { drawingFromRows, modelOfDrawing } from '#core/entries/drawings';
import { treeScene, type Scene } from '#core/entries/scenes';
import { treeFromChains } from '#core/entries/trees';

const tree = treeFromChains('c-a-z-y-b-i a-d b-k z-g g-h g-j y-l l-m l-n');
const drawing = drawingFromRows(tree, ['. d h g j', 'c a . z y . b i', '. . . m l n k']);

export const COVER: Scene = treeScene(tree, drawing, {
  vertex: () => ({ shape: 'dot' }),
  marks: [{ kind: 'highlight', path: worstPath(modelOfDrawing(tree, drawing)), tone: 'worst' }],
  summary: 'The smallest tree that needs four bends.',
});
