import { expect, test } from 'vitest';
import { THREE_SUN } from '#core/examples/hosts';
import { packModel } from '#core/grid/pack';
import { familyPk, intervalModel, modelOfTk } from '#core/paths/family-pk';
import { epgModel } from '#core/paths/transformation';
import { bruteForceBends } from '#test/support/brute-force.ts';
import { recountBends } from '#test/support/geometry.ts';
import { gridEdgesOf, meetingPairs, recountGridBends } from '#test/support/path-families.ts';

function orders(items) {
  if (items.length < 2) return [items];
  return items.flatMap((first) => orders(items.filter((item) => item !== first)).map((rest) => [first, ...rest]));
}

/** By left ends: an interval that meets a later one meets every one that starts between them. */
function isIntervalGraph(size, pairs) {
  const joined = (u, v) => pairs.some((pair) => pair.includes(u) && pair.includes(v));
  return orders([...Array(size).keys()]).some((order) =>
    order.every((u, i) => order.every((v, j) => j <= i + 1 || !joined(u, v) || joined(u, order[j - 1]))),
  );
}

test('the bound is tight for the 3-sun', () => {
  const sun = meetingPairs(THREE_SUN.family);
  expect(sun.map((pair) => pair.map((i) => 'ABCXYZ'[i]).join('')).join(' ')).toBe('AB AC AX AY BC BY BZ CX CZ');
  expect(isIntervalGraph(6, sun)).toBe(false);
  expect(isIntervalGraph(6, [...sun, [2, 4]])).toBe(true);

  const paths = epgModel(THREE_SUN);
  expect(meetingPairs(paths.map(gridEdgesOf))).toEqual(sun);
  expect(Math.max(...paths.map(recountGridBends))).toBe(1);
  expect(bruteForceBends(THREE_SUN.tree.edges)).toBe(1);
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])('the family for k = %i has an interval model', (k) => {
  const pk = familyPk(k);
  const intervals = intervalModel(pk);
  expect(pk.family).toHaveLength([2, 3, 5, 7, 11, 15, 23, 31][k - 1]);
  expect(intervals.flat().every(({ y }) => y === 0)).toBe(true);
  expect(meetingPairs(intervals.map(gridEdgesOf))).toEqual(meetingPairs(pk.family));
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])('P has k = %i bends in one optimal model of T_k and none in another', (k) => {
  const pk = familyPk(k);
  for (const [spine, bendsOfP] of [
    ['bent', k],
    ['straight', 0],
  ]) {
    const drawing = packModel(pk.tree, modelOfTk(pk, spine));
    const bends = epgModel({ ...pk, drawing }).map(recountGridBends);
    expect(recountBends(pk.tree.edges, drawing)).toBe(k);
    expect(bends[0]).toBe(bendsOfP);
    expect(Math.max(...bends)).toBeGreaterThanOrEqual(Math.floor((k - 1) / 2));
    expect(Math.max(...bends)).toBeLessThanOrEqual(k);
  }
});
