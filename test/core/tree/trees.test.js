import { describe, expect, test } from 'vitest';
import { additionsOf, ORDERS } from '#core/tree/additions';
import { allTrees } from '#core/tree/all-trees';
import { checkReplayable } from '#core/tree/limits';
import { randomTree, seededRandom } from '#core/tree/random';
import { treeFromChains } from '#core/tree/tree';
import { validateTree } from '#core/tree/validate';
import { shapeOf } from '#test/support/brute-force.ts';

test('allTrees gives each shape of up to 12 vertices exactly once', () => {
  const counts = [1, 1, 1, 2, 3, 5, 9, 18, 35, 75, 159, 355];
  counts.forEach((count, i) => {
    const trees = [...allTrees(i + 1)];
    expect(trees).toHaveLength(count);
    expect(new Set(trees.map(({ edges }) => shapeOf(edges))).size).toBe(count);
    expect(trees.every((tree) => validateTree(tree).labels.length === i + 1)).toBe(true);
  });
});

test('a seed keeps its tree, because links hold seeds', () => {
  expect(randomTree(12, seededRandom(1)).edges.map(([parent]) => parent)).toMatchInlineSnapshot(`
    [
      0,
      1,
      1,
      0,
      4,
      4,
      0,
      2,
      2,
      5,
      7,
    ]
  `);
});

test.each(ORDERS)('order %s adds every vertex once, after its parent', (order) => {
  const tree = randomTree(60, seededRandom(3));
  const added = new Set();
  for (const { vertex, parent } of additionsOf(tree, 17, order, 5)) {
    expect(added.size === 0 ? vertex === 17 : added.has(parent) && tree.neighbours[vertex].includes(parent)).toBe(true);
    added.add(vertex);
  }
  expect(added.size).toBe(60);
});

test('a scripted order is followed, and a vertex waits for its parent', () => {
  const tree = treeFromChains('a-b a-c c-d');
  expect(additionsOf(tree, 0, [3, 2, 1], 1).map(({ vertex }) => tree.labels[vertex])).toEqual(['a', 'c', 'd', 'b']);
});

describe('validation names the cause', () => {
  test.each([
    ['a-b-c-d c-e-a', /cycle e – c – b – a – e/],
    ['a-b-b', /b – b is a loop/],
    ['x-a x-b x-c x-d x-e', /“x” has degree 5 \(its neighbours are a, b, c, d, e\)/],
    ['a-b c-d-e', /2 separate pieces.*\{a, b\} and \{c, d, e\}/],
  ])('%s', (chains, message) => {
    expect(() => validateTree(treeFromChains(chains))).toThrow(message);
  });
});

test.each([
  ['listed', 'abdcef'],
  ['breadth', 'abcdef'],
  ['depth', 'abdfce'],
])('the order %s is %s', (order, labels) => {
  const tree = treeFromChains('a-b-d a-c-e d-f');
  expect(
    additionsOf(tree, 0, order, 1)
      .map(({ vertex }) => tree.labels[vertex])
      .join(''),
  ).toBe(labels);
});

test('a replay may have exactly 2,000 vertices', () => {
  expect(() => checkReplayable(2000)).not.toThrow();
  expect(() => checkReplayable(2001)).toThrow('2,001 vertices');
});
