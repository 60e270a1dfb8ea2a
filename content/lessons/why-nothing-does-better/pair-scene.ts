import { PAPER_TREE as tree } from '#core/examples/paper';
import { boxOf, type Drawing } from '#core/grid/drawing';
import type { Scene } from '#core/scene/scene';
import { namesIn, say, type Sentence } from '#core/scene/sentence';
import { frameAround, treeScene, type TreeLook } from '#core/scene/tree-scene';
import { vertexNamed, type Vertex } from '#core/tree/tree';
import { branch } from '#core/tree/walk';

export type Pair = readonly [p: Vertex, v: Vertex];

export const name = namesIn(tree);

/** `pairNamed('gi')` is the pair (g, i) of the paper's tree. */
export function pairNamed([p, v]: string): Pair {
  return [vertexNamed(tree, p), vertexNamed(tree, v)];
}

export function written([p, v]: Pair): Sentence {
  return say`(${name(p)},\u00a0${name(v)})`;
}

/** The paper's tree with T(p, v) in ink, the rest faint and dashed, and an arrow on the pair. */
export function pairScene(drawing: Drawing, [p, v]: Pair, look: TreeLook): Scene {
  const kept = new Set([p, ...branch(tree, p, v)]);
  return treeScene(tree, drawing, {
    frame: look.frame ?? frameAround(boxOf(drawing), 7.3, 5.3),
    summary: `The part of the tree seen from ${tree.labels[p]} through ${tree.labels[v]} stands out. ${look.summary ?? ''}`,
    marks: [{ kind: 'arrow', from: p, to: v, tone: 'picked' }, ...(look.marks ?? [])],
    vertex: (u) => ({ ...(!kept.has(u) && { tone: 'faint' }), ...look.vertex?.(u) }),
    edge: (a, b) => ({ ...(!(kept.has(a) && kept.has(b)) && { tone: 'faint', dashed: true }), ...look.edge?.(a, b) }),
  });
}
