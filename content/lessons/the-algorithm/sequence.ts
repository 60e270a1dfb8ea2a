import { drawingFromRows } from '#core/entries/drawings';
import { namesIn, say, stress, titleOf, treeScene, type SceneVertex } from '#core/entries/scenes';
import type { Frame } from '#core/entries/stories';
import { NONE, treeFromChains, type DrawnTree, type Vertex } from '#core/entries/trees';

const tree = treeFromChains('a-b-c-e-f b-d b-g e-h');

export const TO_BUILD: DrawnTree = {
  tree,
  drawing: drawingFromRows(tree, [
    '. d . h .', //
    'a b c e f',
    '. g . . .',
  ]),
};

/** The part of a tree built so far, with a + wherever it may grow, and its sequence S written out. */
export function sequenceFrame({ tree, drawing }: DrawnTree, built: readonly Vertex[]): Frame {
  const name = namesIn(tree);
  const look = (v: Vertex): Partial<SceneVertex> => {
    if (built.includes(v)) return v === built.at(-1) ? { tone: 'fresh' } : {};
    const canJoin = built.length === 0 || tree.neighbours[v].some((u) => built.includes(u));
    return canJoin
      ? { label: '+', tone: 'picked', action: `Add ${titleOf(tree, v)}` }
      : { shape: 'spot', tone: 'faint' };
  };
  const pairs = built.flatMap((v, i) => {
    const parent = built.slice(0, i).find((u) => tree.neighbours[v].includes(u)) ?? NONE;
    const pair = say`(${name(v)},\u00a0${name(parent)})`;
    return i < built.length - 1 ? say`${pair}, ` : stress('fresh', pair);
  });
  return {
    scene: treeScene(tree, drawing, {
      vertex: look,
      edge: (u, v) => (built.includes(u) && built.includes(v) ? {} : { tone: 'faint', dashed: true }),
      summary: `Built so far: ${built.map((v) => titleOf(tree, v)).join(', ') || 'nothing'}.`,
    }),
    sentence:
      built.length === 0
        ? say`Any vertex may be the first.`
        : say`S = ${pairs}${built.length < tree.labels.length ? ', … Any vertex marked + may come next.' : '.'}`,
  };
}
