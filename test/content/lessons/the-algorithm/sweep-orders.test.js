import { expect, test } from 'vitest';
import { growWith, sweepFrom, sweepOrder } from '#content/lessons/the-algorithm/sweep-orders';
import { lineUp, listedModel } from '#core/bends/model';
import { M1, PAPER_TREE } from '#core/examples/paper';
import { TIES_RUN } from '#core/examples/small';
import { modelOfDrawing } from '#core/grid/drawing';
import { additionsOf } from '#core/tree/additions';
import { allTrees } from '#core/tree/all-trees';
import { seededRandom } from '#core/tree/random';
import { vertexNamed } from '#core/tree/tree';
import { bruteForceBends } from '#test/support/brute-force.ts';
import { adjacency, mostBends } from '#test/support/geometry.ts';

function bendsInSlots({ edges }, model) {
  const slot = (v, u) => model.subarray(4 * v, 4 * v + 4).indexOf(u);
  return mostBends(adjacency(edges), (a, b, c) => Math.abs(slot(b, a) - slot(b, c)) !== 2);
}

test.each([
  ['post-order', 'lkmjigfabcednh'],
  ['pre-order', 'hdcgiljkmbfaen'],
  ['parent only', 'h'],
])('%s from o in the paper’s tree is %s', (sweep, labels) => {
  const order = sweepOrder(modelOfDrawing(PAPER_TREE, M1), vertexNamed(PAPER_TREE, 'o'), sweep);
  expect(order.map((v) => PAPER_TREE.labels[v]).join('')).toBe(labels);
});

test.each([
  ['post-order', false],
  ['pre-order', false],
  ['parent only', true],
])('%s ever ends above b(T) on a tree of 10 vertices: %s', (sweep, fails) => {
  const excesses = [...allTrees(10)].flatMap((tree, seed) => {
    const best = bruteForceBends(tree.edges);
    return tree.labels.map((_, start) => {
      const { model } = growWith(sweep, additionsOf(tree, start, 'random', seed), seededRandom(seed + start));
      return bendsInSlots(tree, model) - best;
    });
  });
  expect(excesses.some((excess) => excess > 0)).toBe(fails);
});

test('one careful walk does not mend the drawing that a careless tie leaves', () => {
  const { tree } = TIES_RUN;
  const model = listedModel(tree);
  for (const [x, v, y] of ['dca', 'cap', 'cbr'].map((line) => [...line].map((label) => tree.labels.indexOf(label))))
    lineUp(model, v, x, y);
  expect(sweepFrom(model, vertexNamed(tree, 'e'), 'post-order')).toBe(1);
  expect([bendsInSlots(tree, model), bruteForceBends(tree.edges)]).toEqual([3, 2]);
});
