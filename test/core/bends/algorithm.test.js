import { expect, test } from 'vitest';
import { certify, optimalModel } from '#core/bends/linear';
import { SLOT_RULES } from '#core/bends/trace';
import { eventsOfIteration, modelAt, runAlgorithm } from '#core/bends/tracing';
import { ORDERS } from '#core/tree/additions';
import { allTrees } from '#core/tree/all-trees';
import { pathTree } from '#core/tree/families';
import { randomTree, seededRandom } from '#core/tree/random';
import { bruteForceBends } from '#test/support/brute-force.ts';
import { adjacency, mostBends, mostBendsFrom } from '#test/support/geometry.ts';

const slots = (model, v) => [...model.subarray(4 * v, 4 * v + 4)];
const turnsIn = (model) => (a, b, c) => Math.abs(slots(model, b).indexOf(a) - slots(model, b).indexOf(c)) !== 2;

function valuesByWalking(around, model, v) {
  return slots(model, v).map((u) => (u < 0 ? -1 : mostBendsFrom(around, turnsIn(model), v, u)));
}

function facesLargestTwo(values) {
  const [largest, second] = values.toSorted((a, b) => b - a);
  return [0, 1].some((slot) => values[slot] + values[slot + 2] === largest + second);
}

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])(
  'both methods match brute force on every tree of %i vertices',
  (size) => {
    let seed = 0;
    for (const tree of allTrees(size)) {
      const best = bruteForceBends(tree.edges);
      const around = adjacency(tree.edges);
      expect([certify(tree).bends, mostBends(around, turnsIn(optimalModel(tree)))]).toEqual([best, best]);
      for (const order of ORDERS) {
        for (const rule of SLOT_RULES) {
          const trace = runAlgorithm(tree, { order, slots: rule, seed: ++seed, start: seed % size });
          const model = modelAt(trace, trace.steps.length);
          expect([trace.steps.at(-1)?.bends ?? 0, mostBends(around, turnsIn(model))]).toEqual([best, best]);
          expect(tree.labels.every((_, v) => facesLargestTwo(valuesByWalking(around, model, v)))).toBe(true);
        }
      }
    }
  },
);

test('the two methods agree on larger random trees', () => {
  for (let seed = 1; seed <= 120; seed++) {
    const tree = randomTree(20 + seed, seededRandom(seed));
    const { bends } = runAlgorithm(tree, { order: ORDERS[seed % 4], slots: SLOT_RULES[seed % 3], seed }).steps.at(-1);
    expect([certify(tree).bends, mostBends(adjacency(tree.edges), turnsIn(optimalModel(tree)))]).toEqual([
      bends,
      bends,
    ]);
  }
});

test('calls nest, checks come in post-order, and the carried values are the true ones', () => {
  for (let seed = 1; seed <= 15; seed++) {
    const trace = runAlgorithm(randomTree(25, seededRandom(seed)), { slots: 'random', order: 'random', seed });
    const edges = [];
    trace.steps.forEach((addition, index) => {
      if (addition.kind !== 'add') return;
      edges.push([addition.parent, addition.vertex]);
      const stack = [addition.vertex];
      const checked = new Set();
      let step = index + 1;
      for (const event of eventsOfIteration(trace, step).slice(1)) {
        if (event.kind === 'balance') expect(event).toEqual(trace.steps[step++]);
        else if (event.kind === 'call') expect(event.from).toBe(stack[stack.push(event.vertex) - 2]);
        else {
          const values = valuesByWalking(adjacency(edges), modelAt(trace, step), event.vertex);
          expect(event.vertex).toBe(stack.pop());
          expect(event.values.map(({ slot }) => values[slot])).toEqual(event.values.map(({ value }) => value));
          expect(event.balanced).toBe(facesLargestTwo(values));
          checked.add(event.vertex);
        }
      }
      expect([checked.size, stack.length, trace.steps[step]?.kind ?? 'add']).toEqual([edges.length, 1, 'add']);
    });
  }
});

test('a trace is deterministic plain data, and the default choices make balance steps happen', () => {
  const run = () => runAlgorithm(randomTree(40, seededRandom(2)), { order: 'random', slots: 'random', seed: 9 });
  expect(JSON.parse(JSON.stringify(run()))).toEqual(run());
  expect(runAlgorithm(pathTree(5)).steps.filter(({ kind }) => kind === 'balance')).toHaveLength(3);
});

test('depth is no obstacle', () => {
  expect(runAlgorithm(pathTree(2000), { slots: 'straight' }).steps.map(({ bends }) => bends)).toEqual(
    Array(1999).fill(0),
  );
  expect(certify(pathTree(100_000)).bends).toBe(0);
});

test('on a path, each rule for slots turns as often as it says', () => {
  const turns = (slots) =>
    runAlgorithm(pathTree(302), { slots })
      .steps.slice(1)
      .filter(({ facing }) => facing === -1).length;
  expect([turns('turn'), turns('straight')]).toEqual([300, 0]);
  // Two in three, give or take four standard deviations.
  expect(Math.abs(turns('random') - 200)).toBeLessThan(33);
});
