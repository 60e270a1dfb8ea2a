import type { Setup } from '#core/grid/run';
import { treeFromChains } from '#core/tree/tree';

/** Nine vertices on which careless ties end with 3 bends, although b(T) = 2. Only the last leaf goes round a corner. */
export const TIES_RUN: Setup = {
  tree: treeFromChains('c-a c-b a-p a-q b-r b-s c-d d-e'),
  choices: { slots: ['straight', 'straight', 'straight', 'straight', 'straight', 'straight', 'straight', 'turn'] },
  headings: [2, 0, 2, 1, 0, 1, 3, 0],
};

/** The smallest tree that needs two bends. */
export const H_TREE = treeFromChains('u-v u-a u-b v-c v-d');
