import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { FORMAT_NAMES } from '#core/formats/format';
import { readTree } from '#core/formats/read';
import { writeDot, writeEdgeList } from '#core/formats/write';
import { randomTree, seededRandom } from '#core/tree/random';
import { Refusal } from '#core/tree/refusal';
import { shapeOf } from '#test/support/brute-force.ts';
import { NOTATIONS } from './notations.js';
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

const TEXTS = [
  ...SAMPLES.map(([, text]) => text),
  ...NOTATIONS.map(({ write }) => write([-1, 0, 0, 1, 1, 2], [...'abcdef'])),
  'EiCO',
  ':DaXb',
];
const SYNTAX = [...'()[]{},;:=|"\'\n\t -', '->', '--', 'null', '0', '-1'];

function damaged(pieces) {
  const damage = fc.tuple(fc.nat(), fc.nat(6), pieces);
  return fc
    .tuple(fc.constantFrom(...TEXTS), fc.array(damage, { minLength: 1, maxLength: 4 }))
    .map(([text, damages]) =>
      damages.reduce(
        (before, [at, cut, put]) => [...before].toSpliced(at % (before.length + 1), cut, put).join(''),
        text,
      ),
    );
}

test('damaged text gives a tree or a named refusal, whichever reader gets it', () =>
  fc.assert(
    fc.asyncProperty(
      damaged(fc.oneof(fc.constantFrom('', '\0', ...AWKWARD, ...SYNTAX), fc.string({ unit: 'binary', maxLength: 3 }))),
      fc.option(fc.constantFrom(...FORMAT_NAMES), { nil: undefined, freq: 2 }),
      async (text, format) => {
        const outcome = await readTree(text, format).catch((error) => error);
        if (outcome instanceof Error) return void expect(outcome, outcome.stack).toBeInstanceOf(Refusal);
        const { labels, edges, neighbours } = outcome.tree;
        expect([
          edges.length + 1,
          neighbours.every(({ length }) => length <= 4),
          labels.every((name) => typeof name === 'string'),
        ]).toEqual([labels.length, true, true]);
      },
    ),
    { seed: 3, numRuns: 12_000 },
  ));

test('no tree is accepted with leftover syntax in its labels', () =>
  fc.assert(
    fc.asyncProperty(damaged(fc.constantFrom('', ...SYNTAX)), async (text) => {
      const { tree, format } = await readTree(text).catch(() => ({}));
      // Inside quotation marks, under a table's header, and in formats that delimit their labels, any text is a label.
      if (
        !tree ||
        /["'├└]|\).*;\s*$|(parent|source|from|left).*\n/i.test(text) ||
        ['dot', 'graphml', 'mermaid'].includes(format)
      )
        return;
      expect(
        tree.labels.filter((name) => /[[\]{}=|]|->|--|^[^(]*\)|\([^)]*$/.test(name)),
        format,
      ).toEqual([]);
    }),
    { seed: 4, numRuns: 12_000 },
  ));

test.each([...'([{"\' \n-,:1', '[{"a":', 'a(', '((a,', 'a->', '0 ', '“', '/*', 'graph{', 'a=', ' a\n', '│ '])(
  'a long run of %j neither hangs nor overflows the stack',
  async (piece) => {
    for (const text of [piece.repeat(30_000), `a ${piece.repeat(30_000)} b`]) {
      const outcome = await readTree(text).catch((error) => error);
      expect(outcome instanceof Refusal || 'tree' in outcome, outcome.stack).toBe(true);
    }
  },
);
