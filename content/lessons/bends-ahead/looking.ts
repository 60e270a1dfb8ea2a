import { PAPER_TREE as tree } from '#core/examples/paper';
import { aheadIn, type Drawing } from '#core/grid/drawing';
import type { Scene } from '#core/scene/scene';
import { treeScene, type TreeLook } from '#core/scene/tree-scene';
import { vertexNamed, type Edge, type Vertex } from '#core/tree/tree';
import { branch } from '#core/tree/walk';

export function edgeNamed(p: string, v: string): Edge {
  return [vertexNamed(tree, p), vertexNamed(tree, v)];
}

export function valueIn(drawing: Drawing, [p, v]: Edge): number {
  return aheadIn(tree, drawing, p, v);
}

/** The edge to look along after a pick. Picking the same edge again turns round. */
export function afterPick([p, v]: Edge, from: Vertex, to: Vertex): Edge {
  return p === from && v === to ? [to, from] : [from, to];
}

/** The paper's tree as seen along an edge, with all that lies behind faint and dashed, and every edge a button. */
export function lookingAlong(drawing: Drawing, [p, v]: Edge, look: TreeLook): Scene {
  const seen = [p, ...branch(tree, p, v)];
  return treeScene(tree, drawing, {
    summary: `Looking from ${tree.labels[p]} towards ${tree.labels[v]}, the value is ${valueIn(drawing, [p, v])}.`,
    ...look,
    vertex: (u) => (u === p ? { tone: 'picked', ringed: true } : seen.includes(u) ? {} : { tone: 'faint' }),
    edge: (a, b) => ({
      action: `Look along the edge ${tree.labels[a]} ${tree.labels[b]}`,
      ...(!(seen.includes(a) && seen.includes(b)) && { tone: 'faint', dashed: true }),
    }),
  });
}
