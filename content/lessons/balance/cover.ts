import { drawingFromRows } from '#core/entries/drawings';
import { treeScene, type Scene } from '#core/entries/scenes';
import { checkBalance } from '#core/entries/stories';
import { treeFromChains } from '#core/entries/trees';

const tree = treeFromChains('v-a-e-f v-b-g-h v-c-i v-d');
const drawing = drawingFromRows(tree, [
  'f e . c i . .', //
  '. a . v . b .',
  '. . . d . g h',
]);

export const COVER: Scene = treeScene(tree, drawing, {
  marks: checkBalance(tree, drawing, 0).marks,
  vertex: (v) => (v === 0 ? { tone: 'focus', ringed: true } : { shape: 'dot' }),
  summary: 'The two largest values at v face each other.',
});
