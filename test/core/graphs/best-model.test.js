import { expect, test } from 'vitest';
import { hostFrom } from '#core/examples/hosts';
import { bestModel } from '#core/graphs/best-model';
import { epgModelsOn } from '#core/graphs/epg-models';
import { mostBendsOf } from '#core/paths/grid-path';
import { everyModel } from '#test/support/brute-force.ts';
import { graphOf, range, subsetsOf } from '#test/support/graphs.ts';
import { meetingPairs, randomHost } from '#test/support/path-families.ts';

/** Over every s-model and every set of half-edges for every path at every vertex, such that paths that meet there share one. */
function fewestByBruteForce({ tree, family }) {
  const product = (lists) =>
    lists.reduce((all, list) => all.flatMap((some) => list.map((item) => [...some, item])), [[]]);
  const arrangements = tree.neighbours.map((around, u) =>
    product(
      family.map((path) => {
        const arms = around.filter((v) => path.includes(v));
        return path.includes(u)
          ? subsetsOf(around).filter(
              (some) => some.length > 0 && some.length < 3 && arms.every((v) => some.includes(v)),
            )
          : [undefined];
      }),
    ).filter((halves) =>
      halves.every((one) => halves.every((other) => !one || !other || one.some((v) => other.includes(v)))),
    ),
  );
  let fewest = Infinity;
  for (const turns of everyModel(tree.edges)) {
    let totals = [family.map(() => 0)];
    arrangements.forEach((ways, u) => {
      const costs = ways.map((halves) =>
        halves.map((half) => Number(half?.length === 2 && turns(half[0], u, half[1]))),
      );
      totals = [
        ...new Map(
          totals
            .flatMap((total) => costs.map((cost) => total.map((sum, i) => sum + cost[i])))
            .map((total) => [String(total), total]),
        ).values(),
      ];
    });
    fewest = Math.min(fewest, ...totals.map((total) => Math.max(...total)));
  }
  return fewest;
}

test('the best model has as few bends as brute force finds', { timeout: 120_000 }, () => {
  const results = range(80).flatMap((seed) => {
    // Few random hosts this small need two bends. The 4-sun does.
    const host =
      seed === 0
        ? hostFrom('a-u-v-c u-b v-d', ['a u v c', '. b d .'], 'a-c c-b b-d d-a a b c d')
        : randomHost(seed, 11, 7);
    if (host.tree.labels.length < 2) return [];
    const { bends } = epgModelsOn(graphOf(host.family.length, meetingPairs(host.family)), host);
    expect(bends.best, `seed ${seed}`).toBe(fewestByBruteForce(host));
    return [bends];
  });
  expect(results.filter(({ best, paper }) => best < paper).length).toBeGreaterThan(20);
  expect(Math.max(...results.map(({ best }) => best))).toBeGreaterThanOrEqual(2);
});

test('when the search gives up, the paper’s model stands in, and is not called the least', () => {
  const host = randomHost(5, 30, 12);
  const { best, bends } = epgModelsOn(graphOf(host.family.length, meetingPairs(host.family)), host, 0);
  expect([best.isLeast, bends.best]).toEqual([false, bends.paper]);
});

test('a model that is found after the search has given up on fewer bends is not called the least', () => {
  let unproved = 0;
  for (const seed of range(300)) {
    const host = randomHost(seed, 24, 10);
    const truth = bestModel(host, 9);
    for (const mostSteps of [2, 3, 4, 6, 8, 12]) {
      const hurried = bestModel(host, 9, mostSteps);
      const isWorse = hurried && mostBendsOf(hurried.paths) > mostBendsOf(truth.paths);
      if (isWorse) expect(hurried.isLeast, `seed ${seed}`).toBe(false);
      if (hurried && !hurried.isLeast) unproved++;
    }
    if (unproved > 2) break;
  }
  expect(unproved).toBeGreaterThan(0);
});
