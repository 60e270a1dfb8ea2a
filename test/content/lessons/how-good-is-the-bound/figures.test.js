import { expect, test } from 'vitest';
import { PLATES } from '#content/lessons/how-good-is-the-bound/facts';
import { FOUR_SUN } from '#content/lessons/how-good-is-the-bound/four-sun';
import { childrenFor } from '#content/lessons/how-good-is-the-bound/no-fixed-number';
import { onOneLine } from '#content/lessons/how-good-is-the-bound/on-one-line';
import { oneBendFails } from '#content/lessons/how-good-is-the-bound/one-bend-fails';
import { SPIDER_MODEL } from '#content/lessons/how-good-is-the-bound/spider';
import { epgModel } from '#core/paths/transformation';
import { bruteForceBends } from '#test/support/brute-force.ts';
import { clearanceOf, gridEdgesOf, meetingPairs, recountGridBends } from '#test/support/path-families.ts';

test('no edge of a graph grazes a vertex', () => {
  for (const graph of [PLATES.sun[0].scenes[1], onOneLine()[1].answered.scene, oneBendFails()[1].answered.scene])
    expect(clearanceOf(graph)).toBeGreaterThan(0.39);
});

test('on a line, the 3-sun gains the edge from C to Y and no other', () => {
  expect(onOneLine()[1].answered.scene.edges.filter(({ dashed }) => dashed)).toMatchObject([{ from: 2, to: 4 }]);
});

test('the spider has a model with one bend', () => {
  const legs = '0,1 0,2 0,3 0,4 1,5 2,6 3,7 4,8';
  expect(meetingPairs(SPIDER_MODEL.map(gridEdgesOf)).join(' ')).toBe(legs);
  expect(Math.max(...SPIDER_MODEL.map(recountGridBends))).toBe(1);
});

test('the 4-sun has a host with b(T) = 2, and a model with two bends on each long path', () => {
  const sun = '0,1 0,2 0,3 0,4 0,7 1,2 1,3 1,4 1,5 2,3 2,5 2,6 3,6 3,7';
  const model = epgModel(FOUR_SUN);
  expect(meetingPairs(FOUR_SUN.family).join(' ')).toBe(sun);
  expect(bruteForceBends(FOUR_SUN.tree.edges)).toBe(2);
  expect(meetingPairs(model.map(gridEdgesOf)).join(' ')).toBe(sun);
  expect(model.map(recountGridBends)).toEqual([2, 2, 2, 2, 0, 0, 0, 0]);
});

test('the tries with one bend fail only where the proof says, and only once it is answered', () => {
  const faultsIn = ({ scene: { vertices, edges } }) =>
    edges.filter(({ dashed }) => dashed).map(({ from, to }) => vertices[from].label + vertices[to].label);
  const frames = oneBendFails();
  expect(frames.flatMap(faultsIn)).toEqual([]);
  expect([1, 4].map((step) => faultsIn(frames[step].answered))).toEqual([['CW'], ['AC', 'BD']]);
});

test('the tree of posts has the 2(k + 1)^2 + 1 children that the proof gives it', () => {
  expect([0, 1, 2].map(childrenFor)).toEqual([3, 9, 19]);
});
