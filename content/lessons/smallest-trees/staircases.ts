import { boxOf, drawingFromRows } from '#core/entries/drawings';
import { frameAround, treeScene, type Scene } from '#core/entries/scenes';
import { ballastHeight, smallestTree } from '#core/entries/trees';

const ROWS = {
  4: ['. . g', '. a b . m', 'i h c d k l', '. j . e f', '. . . n'],
  5: ['. . h . q', '. a b r n p', 'j i c d l m o', '. k . e f v', '. . u s g', '. . . t'],
};

/** T_k as the paper builds it, round a staircase. */
export function staircaseScene(k: keyof typeof ROWS): Scene {
  const tree = smallestTree(k);
  const drawing = drawingFromRows(tree, ROWS[k]);
  const path = Array.from({ length: k + 2 }, (_, i) => i);
  const scene = treeScene(tree, drawing, {
    frame: frameAround(boxOf(drawing), 7.3),
    marks: [{ kind: 'highlight', path, tone: 'worst' }],
    vertex: (v) => (v < path.length ? { label: String(v) } : { shape: 'dot' }),
  });
  const hanging = path.slice(1, -1).map((i) => ` On ${i} hangs a full binary tree of height ${ballastHeight(k, i)}.`);
  return { ...scene, description: `A staircase path, numbered 0 to ${k + 1}, with ${k} bends.${hanging.join('')}` };
}
