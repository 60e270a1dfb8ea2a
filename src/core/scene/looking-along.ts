import type { Drawing } from '#core/grid/drawing';
import type { Edge, Tree } from '#core/tree/tree';
import { branch } from '#core/tree/walk';
import type { Scene } from './scene';
import { treeScene, type TreeLook } from './tree-scene';

/** The tree as seen along the edge from p to v: T(p, v) is in ink, and all that lies behind is faint and dashed. */
export function lookingAlong(tree: Tree, drawing: Drawing, [p, v]: Edge, look: TreeLook): Scene {
  const seen = new Set([p, ...branch(tree, p, v)]);
  return treeScene(tree, drawing, {
    ...look,
    vertex: (u) => ({ ...(!seen.has(u) && { tone: 'faint' }), ...look.vertex?.(u) }),
    edge: (a, b) => ({ ...(!(seen.has(a) && seen.has(b)) && { tone: 'faint', dashed: true }), ...look.edge?.(a, b) }),
  });
}
