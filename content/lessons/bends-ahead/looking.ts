import { PAPER_TREE as tree } from '#core/examples/paper';
import { aheadIn, type Drawing } from '#core/grid/drawing';
import { lookingAlong } from '#core/scene/looking-along';
import type { Scene } from '#core/scene/scene';
import type { TreeLook } from '#core/scene/tree-scene';
import type { Edge, Vertex } from '#core/tree/tree';

export function valueIn(drawing: Drawing, [p, v]: Edge): number {
  return aheadIn(tree, drawing, p, v);
}

/** The edge to look along after a pick. Picking the same edge again turns round. */
export function afterPick([p, v]: Edge, from: Vertex, to: Vertex): Edge {
  return p === from && v === to ? [to, from] : [from, to];
}

/** The paper's tree as seen along an edge, with every edge a button. */
export function lookingScene(drawing: Drawing, [p, v]: Edge, look: TreeLook): Scene {
  return lookingAlong(tree, drawing, [p, v], {
    summary: `Looking from ${tree.labels[p]} towards ${tree.labels[v]}, the value is ${valueIn(drawing, [p, v])}.`,
    ...look,
    vertex: (u) => (u === p ? { tone: 'picked', ringed: true } : {}),
    edge: (a, b) => ({ action: `Look along the edge ${tree.labels[a]} ${tree.labels[b]}` }),
  });
}
