import type { Scene } from '#core/entries/scenes';
import { fromTheLeaves, TWIG } from './from-the-leaves';

const frames = fromTheLeaves(TWIG);
const { scene } = frames[frames.length - 1];

export const COVER: Scene = {
  ...scene,
  vertices: scene.vertices.map((vertex) => ({ ...vertex, shape: 'dot', ringed: false })),
};
