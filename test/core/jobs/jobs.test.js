import { expect, test } from 'vitest';
import { TIES_RUN } from '#core/examples/small';
import { writeEdgeList } from '#core/formats/write';
import { finish } from '#core/jobs/finished';
import { JOBS } from '#core/jobs/jobs';
import { prepare } from '#core/jobs/setup';
import { pathTree } from '#core/tree/families';
import { recountBends } from '#test/support/geometry.ts';

const random = (size, choices = {}) => ({ source: { kind: 'random', size }, choices });

test('the start must be one of the vertices', async () => {
  expect((await prepare(random(5, { start: 4 }))).choices.start).toBe(4);
  await expect(prepare(random(5, { start: 5 }))).rejects.toThrow('from 0 to 4, not 5');
});

test('a tree of 2,000 vertices is replayed, and one of 2,001 only drawn', async () => {
  const solve = (size) =>
    JOBS.solve(
      { source: { kind: 'text', text: writeEdgeList(pathTree(size)) }, choices: { slots: 'straight' } },
      () => {},
    );
  expect((await solve(2000)).run.trace.steps).toHaveLength(1999);
  expect(await solve(2001)).toMatchObject({ finished: { bends: 0 } });
});

test('the paper’s method is Algorithm 1, with its choices and its limit', () => {
  const careless = { ...TIES_RUN, choices: { ...TIES_RUN.choices, ties: 'careless' } };
  const bendsBy = (method) => recountBends(TIES_RUN.tree.edges, finish(careless, method).drawing);
  expect([bendsBy('linear'), bendsBy('paper')]).toEqual([2, 3]);
  expect(() => finish({ tree: pathTree(2001) }, 'paper')).toThrow('limit for replaying');
});
