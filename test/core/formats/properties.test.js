import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { FORMATS } from '#core/formats/format';
import { readTree } from '#core/formats/read';
import { writeDot, writeEdgeList } from '#core/formats/write';
import { randomTree, seededRandom } from '#core/tree/random';
import { Refusal } from '#core/tree/refusal';
import { shapeOf } from '#test/support/brute-force.js';
import { namedEdges, SAMPLES } from './samples.js';

const AWKWARD = [
  '<script>',
  'a&amp;b',
  '100%',
  '\\',
  '\\n',
  '"',
  "'",
  '#',
  '->',
  'a-b',
  '(',
  ';',
  ',',
  ':',
  '{',
  '//',
  '/*',
  ' ',
  '\n',
  '∅',
  'source',
  'target',
  'id',
  'parent',
  'graph',
  '0',
  '1',
  '2',
  '3',
  '東',
  '😀',
];
const label = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.array(fc.constantFrom(...AWKWARD), { minLength: 1, maxLength: 3 }).map((parts) => parts.join('')),
  fc.string({ minLength: 1 }),
);
const treeWith = (labels) =>
  fc
    .tuple(labels, fc.nat())
    .map(([names, seed]) => ({ ...randomTree(names.length, seededRandom(seed)), labels: names }));

test('an edge list that was written reads back as the same tree', () =>
  fc.assert(
    fc.asyncProperty(treeWith(fc.uniqueArray(label, { minLength: 1, maxLength: 12 })), async (tree) => {
      const read = (await readTree(writeEdgeList(tree))).tree;
      expect([namedEdges(read), read.labels.toSorted()]).toEqual([namedEdges(tree), tree.labels.toSorted()]);
    }),
    { seed: 1, numRuns: 1500 },
  ));

test('DOT keeps even missing and repeated labels, and an edge list keeps the shape', () =>
  fc.assert(
    fc.asyncProperty(
      treeWith(fc.array(fc.oneof(label, fc.constantFrom('', 'x', 'x_2')), { minLength: 1, maxLength: 12 })),
      async (tree) => {
        expect((await readTree(writeDot(tree))).tree).toEqual(tree);
        expect(shapeOf((await readTree(writeEdgeList(tree))).tree.edges)).toBe(shapeOf(tree.edges));
      },
    ),
    { seed: 2, numRuns: 500 },
  ));

test('damaged text gives a tree or a named refusal', () => {
  const damage = fc.tuple(
    fc.nat(),
    fc.nat(6),
    fc.oneof(
      fc.constantFrom('', ...AWKWARD, ')', '[', ']', '}', '\t', '\0', 'null'),
      fc.string({ unit: 'binary', maxLength: 3 }),
    ),
  );
  return fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...SAMPLES, ['graph6', 'EiCO'], ['graph6', ':DaXb']),
      fc.array(damage, { minLength: 1, maxLength: 4 }),
      fc.option(fc.constantFrom(...Object.keys(FORMATS)), { nil: undefined, freq: 2 }),
      async ([, sample], damages, format) => {
        const text = damages.reduce(
          (before, [at, cut, put]) => [...before].toSpliced(at % (before.length + 1), cut, put).join(''),
          sample,
        );
        const outcome = await readTree(text, format).catch((error) => error);
        if (outcome instanceof Error) expect(outcome, outcome.stack).toBeInstanceOf(Refusal);
        else
          expect([outcome.tree.edges.length + 1, outcome.tree.neighbours.every(({ length }) => length <= 4)]).toEqual([
            outcome.tree.labels.length,
            true,
          ]);
      },
    ),
    { seed: 3, numRuns: 8000 },
  );
});
