import { boxOf, drawingFromRows } from '#core/grid/drawing';
import type { Scene } from '#core/scene/scene';
import { counted, say, stress } from '#core/scene/sentence';
import type { ListedFrame } from '#core/scene/storyline';
import { frameAround, treeScene } from '#core/scene/tree-scene';
import { ballastHeight, sideNeighbour, smallestTree } from '#core/tree/families';
import type { Vertex } from '#core/tree/tree';
import { branch } from '#core/tree/walk';

const ROWS = {
  4: ['. . g', '. a b . m', 'i h c d k l', '. j . e f', '. . . n'],
  5: ['. . h . q', '. a b r n p', 'j i c d l m o', '. k . e f v', '. . u s g', '. . . t'],
};

/** T_k round its staircase, with the trees on the first `hung` bends in place. `fresh` marks the last of them. */
export function staircaseScene(k: keyof typeof ROWS, hung: number = k, fresh = false): Scene {
  const tree = smallestTree(k);
  const drawing = drawingFromRows(tree, ROWS[k]);
  const path = Array.from({ length: k + 2 }, (_, i) => i);
  const ballast = path.slice(1, hung + 1).map((v): readonly Vertex[] => branch(tree, v, sideNeighbour(tree, v)));
  const isNew = (v: Vertex): boolean => fresh && ballast[hung - 1].includes(v);
  const scene = treeScene(tree, drawing, {
    present: [...path, ...ballast.flat()],
    frame: frameAround(boxOf(drawing), 7.3, 6.3),
    marks: [{ kind: 'highlight', path, tone: 'worst' }],
    vertex: (v) => (v < path.length ? { label: String(v) } : { shape: 'dot', tone: isNew(v) ? 'fresh' : 'ink' }),
    edge: (_, v) => (isNew(v) ? { tone: 'fresh' } : {}),
  });
  const hanging = ballast.map((_, i) => ` On ${i + 1} hangs a full binary tree of height ${ballastHeight(k, i + 1)}.`);
  return { ...scene, description: `A staircase path, numbered 0 to ${k + 1}, with ${k} bends.${hanging.join('')}` };
}

/** The paper's recipe for T_5: pin each bend of a staircase with a full binary tree. */
export function pinning(): ListedFrame[] {
  const k = 5;
  const pins = Array.from({ length: k }, (_, before) => {
    const height = ballastHeight(k, before + 1);
    const scene = staircaseScene(k, before + 1, true);
    const pin = height === 0 ? 'a single leaf' : `a full binary tree of height ${height}`;
    const ending = before === k - 1 ? ` All ${k} are pinned, with ${scene.vertices.length} vertices in all.` : '';
    return {
      scene,
      sentence: say`Vertex ${before + 1} has ${counted(before, 'bend')} behind it and ${k - 1 - before} ahead. Match the smaller number with ${stress('fresh', pin)}.${ending}`,
    };
  });
  return [
    {
      scene: staircaseScene(k, 0),
      sentence: say`This path has ${k} bends, but nothing holds them. A balance step would straighten each one.`,
    },
    ...pins,
  ];
}
