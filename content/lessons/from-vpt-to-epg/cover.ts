import { pathsScene } from '#core/entries/path-pictures';
import type { Scene } from '#core/entries/scenes';
import { TRIES } from './comparisons';

const scene = pathsScene(TRIES[1].layout, { ground: 'grid' });

export const COVER: Scene = {
  ...scene,
  marks: scene.marks.filter(({ kind }) => kind !== 'text'),
  frame: { left: -0.6, top: -0.7, right: 6.6, bottom: 2.5 },
};
