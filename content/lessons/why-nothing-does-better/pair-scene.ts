import { PAPER_TREE as tree } from '#core/examples/paper';
import { boxOf, type Drawing } from '#core/grid/drawing';
import { lookingAlong } from '#core/scene/looking-along';
import type { Scene } from '#core/scene/scene';
import { namesIn, say, type Sentence } from '#core/scene/sentence';
import { frameAround, type TreeLook } from '#core/scene/tree-scene';
import type { Edge } from '#core/tree/tree';

export const name = namesIn(tree);

export function written([p, v]: Edge): Sentence {
  return say`(${name(p)},\u00a0${name(v)})`;
}

/** The paper's tree with T(p, v) in ink, the rest faint and dashed, and an arrow on the pair. */
export function pairScene(drawing: Drawing, [p, v]: Edge, look: TreeLook): Scene {
  return lookingAlong(tree, drawing, [p, v], {
    ...look,
    frame: look.frame ?? frameAround(boxOf(drawing), 7.3, 5.3),
    summary: `The part of the tree seen from ${tree.labels[p]} through ${tree.labels[v]} stands out. ${look.summary ?? ''}`,
    marks: [{ kind: 'arrow', from: p, to: v, tone: 'picked' }, ...(look.marks ?? [])],
  });
}
