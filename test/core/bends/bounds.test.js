import { expect, it } from 'vitest';
import { census } from '#content/lessons/smallest-trees/census';
import { bendBound, fullBinarySize, mostBends, smallestSize } from '#core/bends/bounds';
import { certify, leastValues } from '#core/bends/linear';
import { allTrees } from '#core/tree/all-trees';
import { fullBinaryTree, smallestTree } from '#core/tree/families';
import { branch } from '#core/tree/walk';
import { bruteForceBends, shapeOf } from '#test/support/brute-force.ts';

const SIZES = [1, 4, 6, 10, 14, 22, 30, 46, 62, 94, 126, 190, 254];

// Enumerated apart from this project, with nauty's gentreeg. Each row sums to its term of OEIS A000602.
const CENSUS = [
  [1],
  [1],
  [1],
  [1, 1],
  [1, 2],
  [1, 3, 1],
  [1, 5, 3],
  [1, 7, 10],
  [1, 10, 24],
  [1, 13, 60, 1],
  [1, 17, 137, 4],
  [1, 21, 316, 17],
  [1, 27, 709, 65],
  [1, 32, 1602, 222, 1],
  [1, 39, 3584, 718, 5],
  [1, 46, 8054, 2225, 33],
];

it('counts the trees up to 16 vertices by b(T)', { timeout: 30_000 }, () => {
  expect(CENSUS.map((_, i) => census(i + 1))).toEqual(CENSUS);
});

it.each(SIZES.map((size, k) => [k, size]))('T_%i has %i vertices and needs its bends', (k, size) => {
  const tree = smallestTree(k);
  expect([tree.labels.length, smallestSize(k), certify(tree).bends]).toEqual([size, size, k]);
  if (k >= 1 && k <= 4) expect(bruteForceBends(tree.edges)).toBe(k);
  const formula = k % 2 === 0 ? 2 ** ((k + 4) / 2) - 2 : 3 * 2 ** ((k + 1) / 2) - 2;
  if (k >= 1) expect(smallestSize(k)).toBe(formula);
});

it('Lemma 4 and Corollary 2: the smallest branch of each least value is the full binary tree', () => {
  const smallest = [];
  for (let size = 2; size <= 9; size++) {
    for (const tree of allTrees(size)) {
      leastValues(tree).forEach((value, place) => {
        if (value < 0) return;
        const part = branch(tree, place >> 2, tree.neighbours[place >> 2][place & 3]);
        expect(part.length).toBeGreaterThanOrEqual(fullBinarySize(value));
        if (part.length > fullBinarySize(value)) return;
        smallest[value] = part.length;
        const edges = tree.edges.filter((edge) => edge.every((v) => part.includes(v)));
        expect(shapeOf(edges)).toBe(shapeOf(fullBinaryTree(value).edges));
      });
    }
  }
  expect(smallest).toEqual([1, 3, 7]);
});

it('Theorem 2: k bends first occur at the size of T_k, in one tree', () => {
  CENSUS.forEach((counts, i) => expect(mostBends(i + 1)).toBe(counts.length - 1));
  for (let k = 0; k <= 3; k++) {
    const needing = [...allTrees(SIZES[k])].filter(({ edges }) => bruteForceBends(edges) === k);
    expect(needing.map(({ edges }) => shapeOf(edges))).toEqual([shapeOf(smallestTree(k).edges)]);
  }
});

it('Theorem 3 holds from two vertices on, and is tight at T_k for even k', () => {
  expect(bendBound(1)).toBeLessThan(0);
  CENSUS.slice(1).forEach((counts, i) => expect(counts.length - 1).toBeLessThanOrEqual(bendBound(i + 2)));
  SIZES.slice(1).forEach((size, i) => expect(Math.sign(bendBound(size) - (i + 1))).toBe((i + 1) % 2));
});
