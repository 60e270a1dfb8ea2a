import { expect, test } from 'vitest';
import { leastValues } from '#core/bends/linear';
import { allTrees } from '#core/tree/all-trees';
import { randomTree, seededRandom } from '#core/tree/random';
import { everyModel } from '#test/support/brute-force.ts';
import { adjacency, mostBendsFrom } from '#test/support/geometry.ts';

function reported(tree, root) {
  const reports = [];
  leastValues(tree, root, (pass, p, v, value) => reports.push({ pass, p, v, value }));
  return reports;
}

/** The order of the stream into p from v, by pruning: each round cuts off every unbranched stream that has a source. */
function roundsOfPruning(around, p, v) {
  const pruned = (streams) => {
    const left = streams.map(pruned).filter(Boolean);
    return left.length === 0 && streams.length < 2 ? undefined : left;
  };
  const upstream = (from, at) => around.get(at).flatMap((u) => (u === from ? [] : [upstream(at, u)]));
  let rounds = 0;
  for (let river = upstream(p, v); river; river = pruned(river)) rounds++;
  return rounds;
}

test('a least value is the least over every model, on all trees up to 10 vertices', () => {
  for (let size = 2; size <= 10; size++) {
    for (const tree of allTrees(size)) {
      const around = adjacency(tree.edges);
      const models = [...everyModel(tree.edges)];
      for (const { p, v, value } of reported(tree, size - 1))
        expect(value).toBe(Math.min(...models.map((turns) => mostBendsFrom(around, turns, p, v))));
    }
  }
});

test('a least value is the Horton–Strahler number of its branch, less one', () => {
  const random = seededRandom(10);
  for (let round = 0; round < 25; round++) {
    const tree = randomTree(2 + random(150), random);
    const around = adjacency(tree.edges);
    for (const { p, v, value } of reported(tree, random(tree.labels.length)))
      expect(value).toBe(roundsOfPruning(around, p, v) - 1);
  }
});

test('each direction of each edge is reported once, and after the values that it needs', () => {
  const tree = randomTree(80, seededRandom(3));
  const known = new Set();
  reported(tree, 17).forEach(({ pass, p, v }, i) => {
    expect(pass).toBe(i < tree.edges.length ? 'inward' : 'outward');
    expect(tree.neighbours[v].filter((u) => u !== p && !known.has(`${v} ${u}`))).toEqual([]);
    known.add(`${p} ${v}`);
  });
  expect(known.size).toBe(2 * tree.edges.length);
});
