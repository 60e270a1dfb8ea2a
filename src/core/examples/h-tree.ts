import { treeFromChains } from '#core/tree/tree';

/** The smallest tree that needs two bends. */
export const H_TREE = treeFromChains('u-v u-a u-b v-c v-d');
