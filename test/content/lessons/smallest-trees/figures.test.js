import { expect, it } from 'vitest';
import { HOST_DRAWING, RANDOM_MEANS } from '#content/lessons/smallest-trees/facts';
import { cheapestBranches, smallestTrees } from '#content/lessons/smallest-trees/growth';
import { staircaseScene } from '#content/lessons/smallest-trees/staircases';
import { smallestTree } from '#core/tree/families';
import { shapeOf } from '#test/support/brute-force.js';
import { drawingFault, recountBends } from '#test/support/geometry.js';

const badges = ({ marks }) => marks.filter(({ kind }) => kind === 'badge');

function expectSmallestTree(scene, k) {
  const edges = scene.edges.map(({ from, to }) => [from, to]);
  const [x, y] = ['x', 'y'].map((axis) => Object.fromEntries(scene.vertices.map((v) => [v.id, v[axis]])));
  expect(shapeOf(edges)).toBe(shapeOf(smallestTree(k).edges));
  expect(drawingFault(edges, { x, y })).toBeUndefined();
  expect(recountBends(edges, { x, y })).toBe(k);
}

it('step k of the growing figure is a best drawing of T_k', () => {
  const frames = smallestTrees(HOST_DRAWING);
  for (let k = 0; k <= 10; k++) {
    expectSmallestTree(frames[k].scene, k);
    expect(badges(frames[k].scene)).toHaveLength(k);
  }
});

it.each([4, 5])('the staircase figure is a best drawing of T_%i', (k) => expectSmallestTree(staircaseScene(k), k));

it('the cheapest branch shows as many bends as its height', () => {
  const frames = cheapestBranches(HOST_DRAWING);
  expect([0, 1, 2, 3, 4].map((k) => badges(frames[k].scene).length)).toEqual([0, 1, 2, 3, 4]);
});

it('random trees gain about one bend each time they double', () => {
  const [from, to] = [RANDOM_MEANS[3], RANDOM_MEANS.at(-1)];
  expect(Math.abs((to.y - from.y) / Math.log2(to.x / from.x) - 1)).toBeLessThan(0.2);
});
