import { expect, test } from 'vitest';
import { FOUR_PATHS } from '#core/examples/hosts';
import { epgGraph, eptGraph, vptGraph } from '#core/paths/graphs';
import { gridPathsFromCorners, leadTo, mostBendsOf } from '#core/paths/grid-path';
import { gridEdgesOf, meetingPairs, randomHost, recountGridBends, treeEdgesOf } from '#test/support/path-families.ts';

const TWO_BENDS = gridPathsFromCorners('10-40 30-50-53-33 43-13 23-03-00-20');
const ONE_BEND = gridPathsFromCorners('02-00-30 20-50-52 51-53-23 33-03-01');

test('VPT and EPT graphs join the paths that share a vertex and an edge', () => {
  for (let seed = 0; seed < 100; seed++) {
    const { family } = randomHost(seed);
    expect(vptGraph(family)).toEqual(meetingPairs(family));
    expect(eptGraph(family)).toEqual(meetingPairs(family.map(treeEdgesOf)));
  }
});

test('A and C of the first figure share b and nothing else', () => {
  const { tree, family } = FOUR_PATHS;
  expect(family[0].filter((v) => family[2].includes(v)).map((v) => tree.labels[v])).toEqual(['b']);
});

test('on a grid, crossing and touching are not enough, and direction does not matter', () => {
  expect(epgGraph(gridPathsFromCorners('01-21 10-12 21-31'))).toEqual([]);
  expect(epgGraph(gridPathsFromCorners('00-20 30-10'))).toEqual([[0, 1]]);
});

test.each([
  [2, TWO_BENDS],
  [1, ONE_BEND],
])('the cycle on four vertices has a model with %i bends', (bends, paths) => {
  expect(meetingPairs(paths.map(gridEdgesOf)).map(String)).toEqual(['0,1', '0,3', '1,2', '2,3']);
  expect(Math.max(...paths.map(recountGridBends))).toBe(bends);
  expect(mostBendsOf(paths)).toBe(bends);
});

test('a path is led on with the fewest bends, cut back, or kept from running into itself', () => {
  const [down, turned, shorter, hook] = gridPathsFromCorners('00-02 00-03-23 00-01 01-31-33-13');
  expect(leadTo(down, { x: 2, y: 3 })).toEqual(turned);
  expect(leadTo(down, { x: 0, y: 1 })).toEqual(shorter);
  expect(leadTo(hook, { x: 1, y: 0 })).toBeUndefined();
});
