import { certify, leastValues } from '#core/bends/linear';
import { M2, PAPER_TREE } from '#core/examples/paper';
import { certificateFrame } from '#core/scene/certificate';
import { allTrees } from '#core/tree/all-trees';
import type { Tree } from '#core/tree/tree';
import { TWO_HUBS } from './two-hubs';

const LARGEST = 13;
const trees = Array.from({ length: LARGEST - 1 }, (_, i) => [...allTrees(i + 2)]).flat();

/** The best lower bound that Corollary 1 can give. */
function bestPair(tree: Tree): number {
  return Math.max(...leastValues(tree));
}

export const CERTIFICATE = certificateFrame(PAPER_TREE, M2);

/** The numbers that the lesson quotes. */
export const FACTS = {
  best: certify(PAPER_TREE).bends,
  bestPair: bestPair(PAPER_TREE),
  twoHubs: certify(TWO_HUBS).bends,
  largest: LARGEST,
  trees: trees.length,
  beyondPairs: trees.filter((tree) => bestPair(tree) < certify(tree).bends).length,
};
