import { pathsScene } from '#core/entries/path-pictures';
import type { Scene } from '#core/entries/scenes';
import { MEETINGS } from './comparisons';

const scene = pathsScene(MEETINGS[0].layout);

export const COVER: Scene = {
  ...scene,
  marks: scene.marks.filter(({ kind }) => kind !== 'text'),
  frame: { left: -0.6, top: -0.6, right: 6.6, bottom: 2.6 },
};
