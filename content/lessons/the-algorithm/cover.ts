import { drawingFromRows } from '#core/entries/drawings';
import { treeScene, type Mark, type Scene } from '#core/entries/scenes';
import { rootAt, treeFromChains } from '#core/entries/trees';

const tree = treeFromChains('x-h-b-c-a-f h-k c-d c-e a-g');
const drawing = drawingFromRows(tree, [
  '. g e . x .', //
  'f a c b h k',
  '. . d . . .',
]);
const { order, parent } = rootAt(tree, 0);

export const COVER: Scene = treeScene(tree, drawing, {
  marks: order.slice(1).map((to): Mark => ({ kind: 'arrow', from: parent[to], to })),
  vertex: (v) => (v === 0 ? { label: '+', tone: 'fresh' } : { shape: 'dot' }),
  summary: 'Arrows spread through the tree from a new leaf.',
});
