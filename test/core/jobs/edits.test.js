import { expect, test } from 'vitest';
import { drawingAt } from '#core/grid/run';
import { addLeaf, remove, rename, reorder } from '#core/jobs/edits';
import { JOBS } from '#core/jobs/jobs';
import { DEFAULT_RECIPE } from '#core/links/recipe';
import { seededRandom } from '#core/tree/random';
import { namedEdges } from '#test/core/formats/samples.js';

const solve = (recipe) => JOBS.solve(recipe, () => {});
const text = (source) => solve({ source: { kind: 'text', text: source }, choices: {} });
const placesAt = ({ tree, run }, step) => {
  const { x, y } = drawingAt(run.layout, step);
  return Object.fromEntries(tree.labels.map((label, v) => [label, [x[v], y[v]]]));
};

test.each([
  [DEFAULT_RECIPE],
  [{ source: { kind: 'text', text: 'a' }, choices: {} }],
  [{ source: { kind: 'random', size: 12 }, choices: { order: 'random', slots: 'random', start: 5 } }],
])('a leaf goes where it was asked for, and the run before it stays the same', async (recipe) => {
  const random = seededRandom(1);
  let before = await solve(recipe);
  for (let tries = 0; tries < 60; tries++) {
    const { labels, neighbours } = before.tree;
    const parent = random(labels.length);
    const heading = random(4);
    const last = before.run.trace.steps.length;
    const way = (places, from, to) => [0, 1].map((axis) => Math.sign(places[to][axis] - places[from][axis])).join();
    const wished = ['1,0', '0,1', '-1,0', '0,-1'][heading];
    if (neighbours[parent].some((u) => way(placesAt(before, last), labels[parent], labels[u]) === wished)) continue;
    const edited = addLeaf(before, parent, heading);
    const after = await solve(edited.recipe);
    expect(placesAt(after, last)).toMatchObject(placesAt(before, last));
    expect(way(placesAt(after, last + 1), labels[parent], after.tree.labels[edited.vertex])).toBe(wished);
    before = after;
  }
  expect(before.tree.labels.length).toBeGreaterThan(20);
});

test('removing takes what hangs on a vertex; the start leaves its first branch', async () => {
  const tree = await text('a b\nb c\nc d\na e');
  expect((await solve(remove(tree, 2).recipe)).tree.labels).toEqual(['a', 'b', 'e']);
  expect((await solve(remove(tree, 0).recipe)).tree.labels).toEqual(['b', 'c', 'd']);
});

test.each(['<b> & "c"', 'a', ''])('renaming to %j keeps the shape', async (label) => {
  const { tree } = await solve(rename(await text('a b\nb c'), 2, label).recipe);
  expect([tree.labels, tree.edges]).toEqual([
    ['a', 'b', label],
    [
      [0, 1],
      [1, 2],
    ],
  ]);
});

test('a vertex can be added earlier, but not before its parent', async () => {
  const before = await text('a b\nb c\na d');
  const after = await solve(reorder(before, 3, -1)().recipe);
  expect(after.run.trace.additions.map(({ vertex }) => after.tree.labels[vertex])).toEqual(['a', 'b', 'd', 'c']);
  expect(namedEdges(after.tree)).toEqual(namedEdges(before.tree));
  expect([reorder(before, 2, -1), reorder(before, 1, 1), reorder(before, 3, 1)]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
