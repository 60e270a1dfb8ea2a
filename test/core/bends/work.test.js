import { expect, test } from 'vitest';
import { workOfAlgorithm, workOfLinearMethod } from '#core/bends/work';
import { fullBinaryTree, pathTree, smallestTree } from '#core/tree/families';
import { randomTree, seededRandom } from '#core/tree/random';

test('whatever the shape, the methods pay n(n - 1)/2 and 3n - 2 visits', () => {
  const random = [1, 2, 3, 15, 100].map((size) => randomTree(size, seededRandom(size)));
  for (const tree of [...random, pathTree(30), fullBinaryTree(4), smallestTree(6)]) {
    const n = tree.labels.length;
    expect([workOfAlgorithm(tree), workOfLinearMethod(tree)]).toEqual([(n * (n - 1)) / 2, 3 * n - 2]);
  }
});
