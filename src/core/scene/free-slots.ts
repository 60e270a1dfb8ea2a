import { placeOf, slotAtPlace } from '#core/bends/model';
import { STEP_X, STEP_Y, type Heading } from '#core/grid/drawing';
import type { Vertex } from '#core/tree/tree';
import { neighboursOn, type Scene, type SceneVertex } from './scene';
import { adding } from './tree-scene';

/** The scene id of the ghost that stands in a free slot. Ids count down from -2, since -1 is NONE. */
export function ghostId(v: Vertex, heading: Heading): number {
  return -2 - placeOf(v, heading);
}

/** The reverse of `ghostId`. */
export function slotOfGhost(id: number): { vertex: Vertex; heading: Heading } {
  const { vertex, slot } = slotAtPlace(-2 - id);
  return { vertex, heading: slot };
}

/** Puts a dashed ghost in each free slot of v: a virtual neighbour, or a place where a leaf can go. */
export function withFreeSlots(
  scene: Scene,
  v: Vertex,
  look: (heading: Heading) => Partial<SceneVertex> = () => ({}),
): Scene {
  const at = (id: number): SceneVertex[] => scene.vertices.filter((vertex) => vertex.id === id);
  const [origin] = at(v);
  const around = neighboursOn(scene, v).flatMap(at);
  const ghosts = [0, 1, 2, 3]
    .filter(
      (h) => !around.some(({ x, y }) => Math.sign(x - origin.x) === STEP_X[h] && Math.sign(y - origin.y) === STEP_Y[h]),
    )
    .map((h): SceneVertex => ({
      id: ghostId(v, h),
      label: '∅',
      x: origin.x + 0.52 * STEP_X[h],
      y: origin.y + 0.52 * STEP_Y[h],
      shape: 'ghost',
      tone: 'faint',
      ...look(h),
    }));
  return adding(scene, {
    vertices: ghosts,
    edges: ghosts.map(({ id, tone }) => ({ from: v, to: id, tone, dashed: true })),
  });
}
