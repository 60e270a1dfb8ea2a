import { expect, test } from 'vitest';
import { hungOn, LEAF, leafFrame, WORST_PARENT } from '#content/lessons/the-algorithm/one-more-leaf';
import { runningTime } from '#content/lessons/the-algorithm/running-time';
import { sweepFrom } from '#content/lessons/the-algorithm/sweep-orders';
import { tiesRun } from '#content/lessons/the-algorithm/ties';
import { bendsOfModel } from '#core/bends/count';
import { modelAt } from '#core/bends/tracing';
import { plainText } from '#core/scene/sentence';
import { vertexNamed } from '#core/tree/tree';
import { pathBetween } from '#core/tree/walk';
import { everyPostOrder, looksBalanced } from '#test/support/balance.ts';
import { drawingFault, recountAhead } from '#test/support/geometry.ts';

test('the opening drawing is balanced, and only one parent does harm three edges away', () => {
  const { vertices } = leafFrame().scene;
  const start = hungOn(WORST_PARENT);
  expect(vertices.every(({ id }) => looksBalanced(start.tree.edges.slice(0, -1), start.drawing, id))).toBe(true);
  const solving = vertices.filter(({ id, action }) => {
    if (!action) return false;
    const { tree, drawing } = hungOn(id);
    expect(drawingFault(tree.edges, drawing, { gapsAllowed: true })).toBeUndefined();
    const upset = vertices.filter((v) => !looksBalanced(tree.edges, drawing, v.id));
    return upset.some((v) => pathBetween(tree, LEAF, v.id).length === 4);
  });
  expect(solving.map(({ id }) => id)).toEqual([WORST_PARENT]);
});

test('the proof of the running time shows a post-order, the whole sum and true values', () => {
  const { edges } = hungOn(WORST_PARENT).tree;
  const [walk, sum, call, back] = runningTime();
  expect(everyPostOrder(edges, WORST_PARENT, LEAF)).toContainEqual(walk.symbols.i.lights.flat());
  expect(plainText(sum.sentence)).toContain(`${(edges.length * (edges.length + 1)) / 2} in all`);
  for (const { scene } of [call, call.answered, back]) {
    const drawing = { x: scene.vertices.map(({ x }) => x), y: scene.vertices.map(({ y }) => y) };
    for (const { vertex, toward, text } of scene.marks.filter(({ kind }) => kind === 'value'))
      expect(Number(text)).toBe(recountAhead(edges, drawing, vertex, toward));
  }
});

test('the careless swing adds no bend, and one careful walk does not undo it', () => {
  const { tree, trace } = tiesRun('careless');
  const added = trace.steps.findLastIndex(({ kind }) => kind === 'add');
  expect(trace.steps[added + 1]).toMatchObject({ vertex: vertexNamed(tree, 'c'), bends: trace.steps[added].bends });
  const model = modelAt(trace, added + 2).slice();
  expect(sweepFrom(model, vertexNamed(tree, 'e'), 'post-order')).toBe(1);
  expect(bendsOfModel(model)).toBe(3);
});
