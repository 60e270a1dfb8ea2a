import type { Setup } from '#core/grid/run';
import { fullBinaryTree, pathTree, smallestTree } from '#core/tree/families';
import { PAPER_RUN } from './paper';
import { H_TREE, TIES_RUN } from './small';

export interface Example extends Setup {
  readonly title: string;
}

/** By the name used in links and by `--example`. A name, once released, keeps its tree. */
export const EXAMPLES: ReadonlyMap<string, Example> = new Map([
  ['paper', { title: 'The paper’s tree (Figure 3)', ...PAPER_RUN }],
  ['ties', { title: 'Nine vertices with a tie', ...TIES_RUN }],
  ['h', { title: 'The H: two bends with six vertices', tree: H_TREE }],
  ['path', { title: 'A path', tree: pathTree(7) }],
  ['binary', { title: 'Full binary tree of height 4', tree: fullBinaryTree(4) }],
  ['t4', { title: 'Smallest tree with 4 bends', tree: smallestTree(4) }],
  ['t5', { title: 'Smallest tree with 5 bends', tree: smallestTree(5) }],
]);
