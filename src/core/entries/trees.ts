// Trees, their walks and families, and the named examples.
export { FOUR_PATHS, hostFrom, TEN_PATHS, THREE_SUN } from '#core/examples/hosts';
export { M1, M2, PAPER_RUN, PAPER_TREE, paperEdge } from '#core/examples/paper';
export { TIES_RUN } from '#core/examples/small';
export type { DrawnTree } from '#core/jobs/figure-trees';
export { additionsOf, type Addition } from '#core/tree/additions';
export { allTrees } from '#core/tree/all-trees';
export { ballastHeight, fullBinaryTree, smallestTree } from '#core/tree/families';
export { withCommas } from '#core/tree/limits';
export { pickOne, randomTree, seededRandom, type Random } from '#core/tree/random';
export {
  isLeaf,
  letterLabel,
  makeTree,
  MAX_DEGREE,
  NONE,
  treeFromChains,
  treeFromParents,
  vertexNamed,
  verticesOf,
  type Edge,
  type Tree,
  type Vertex,
} from '#core/tree/tree';
export { branch, centralVertices, pathBetween, pathNamed, rootAt } from '#core/tree/walk';
