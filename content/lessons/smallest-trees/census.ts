import { certify } from '#core/entries/bends';
import { allTrees } from '#core/entries/trees';

/** How many trees of this size have b(T) = 0, 1, 2 and so on, up to the largest that occurs. */
export function census(size: number): number[] {
  const counts: number[] = [];
  for (const tree of allTrees(size)) {
    const { bends } = certify(tree);
    while (counts.length <= bends) counts.push(0);
    counts[bends]++;
  }
  return counts;
}
