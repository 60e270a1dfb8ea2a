import { treeFromParents, type Tree, type Vertex } from './tree';

export function pathTree(size: number): Tree {
  return treeFromParents(Array.from({ length: size - 1 }, (_, i) => i));
}

/** The paper's T^f_k: the full binary tree of that height, with vertex 0 as its root. */
export function fullBinaryTree(height: number): Tree {
  return treeFromParents(Array.from({ length: 2 ** (height + 1) - 2 }, (_, i) => i >> 1));
}

/** The paper's d_i: the height of the full binary tree that T_k hangs on its i-th bend. */
export function ballastHeight(k: number, i: number): number {
  return Math.min(i - 1, k - i);
}

/** The paper's T_k. For k ≥ 1, vertices 0 to k + 1 are the path v_0 … v_{k+1}; the trees on v_1 … v_k follow in turn. */
export function smallestTree(k: number): Tree {
  const parents: Vertex[] = k === 0 ? [] : Array.from({ length: k + 1 }, (_, i) => i);
  for (let i = 1; i <= k; i++) {
    const root = parents.push(i);
    for (const [parent] of fullBinaryTree(ballastHeight(k, i)).edges) parents.push(root + parent);
  }
  return treeFromParents(parents);
}

/** The paper's w_i in `smallestTree(k)`: the root of the full binary tree that hangs on v_i. */
export function sideNeighbour(tree: Tree, i: number): Vertex {
  return Math.max(...tree.neighbours[i]);
}
