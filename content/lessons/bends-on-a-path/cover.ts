import { worstPath } from '#core/entries/bends';
import { drawingFromRows, modelOfDrawing } from '#core/entries/drawings';
import { pathMarks, treeScene, type Scene } from '#core/entries/scenes';
import { treeFromChains } from '#core/entries/trees';

const tree = treeFromChains('a-b-c-d-e b-f-g d-h-i d-j');
const drawing = drawingFromRows(tree, ['. . . . h i', 'a b c . d e', 'g f . . j .']);

export const COVER: Scene = treeScene(tree, drawing, {
  marks: pathMarks(drawing, worstPath(modelOfDrawing(tree, drawing))),
  vertex: () => ({ shape: 'dot' }),
  summary: 'A path with its bends numbered.',
});
