import { drawingFromRows } from '#core/entries/drawings';
import { strahlerScene, type Scene } from '#core/entries/scenes';
import { RIVER } from './stream-orders';

const drawing = drawingFromRows(RIVER.tree, ['g f h k j l n', 'm a . b c . d e', '. . . i . . o']);
const river = strahlerScene(RIVER.tree, drawing, 0);

export const COVER: Scene = {
  ...river,
  vertices: river.vertices.map((vertex) => ({ ...vertex, shape: 'dot' })),
  marks: river.marks.filter(({ kind }) => kind === 'strand'),
  description: 'A tree drawn as a river, which widens where equal streams meet.',
};
