// A generated tree names its vertices from the middle outwards, so its leaves and its witness nearly always get the
// same letters. Varied problems deal the letters out afresh, so that knowing the usual ones is no help.
import { shuffled, type Random } from '#core/tree/random';
import { makeTree, verticesOf, type Edge, type Tree, type Vertex } from '#core/tree/tree';

/** The same tree, in which the vertex v has become `newVertex[v]`. */
export function withVerticesMoved(tree: Tree, newVertex: readonly Vertex[]): Tree {
  return makeTree(
    tree.labels,
    tree.edges.map(([u, v]): Edge => [newVertex[u], newVertex[v]]),
  );
}

export function renamed(tree: Tree, random: Random): Tree {
  return withVerticesMoved(tree, shuffled(verticesOf(tree), random));
}
