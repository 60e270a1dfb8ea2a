import { expect, test } from 'vitest';
import { drawingOf, recountPath } from '#test/support/geometry.ts';
import { pairsOfModel } from '#test/support/path-families.ts';
import * as library from '../../src/library/index.ts';
import { recorded } from './recorded.js';

const [{ exports }, ...calls] = recorded('library');

// Coordinates may improve, so a drawing and a model are compared by what they show.
const ESSENCE = {
  draw: ({ vertices, worstPath, ...rest }) => ({
    ...rest,
    labels: vertices.map(({ label }) => label),
    worstBends: recountPath(drawingOf(vertices), worstPath),
  }),
  epgModel: ({ paths, ...rest }) => ({ ...rest, pairs: pairsOfModel(paths) }),
};

test('every released function is still exported', () => {
  for (const name of exports) expect(library[name], name).toBeTypeOf('function');
});

test.each(calls)('$call gives what it gave when it was released (%#)', async ({ call, argument, result, refusal }) => {
  const outcome = (async () => library[call](argument))();
  if (refusal) return expect(outcome).rejects.toMatchObject(refusal);
  const essence = ESSENCE[call] ?? ((whole) => whole);
  expect(essence(await outcome)).toMatchObject(essence(result));
});
