import type { Scene } from '#core/entries/scenes';
import { NO_TREE } from './no-tree';

const [{ scene }] = NO_TREE.answers;

export const COVER: Scene = {
  ...scene,
  vertices: scene.vertices.map((vertex) => ({ ...vertex, shape: 'dot', ringed: false })),
  marks: scene.marks.filter(({ kind }) => kind !== 'text'),
};
