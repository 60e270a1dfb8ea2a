import { parseXml } from '@rgrove/parse-xml';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { randomDrawing } from '#core/exercises/parts/random-drawing';
import { problemsFor, readAssignment, writeAssignment } from '#core/homework/assignment';
import { problemOnOwnTree } from '#core/homework/own-problem';
import { scormPackage } from '#core/homework/scorm';
import { pagesOf, readWorksheet, variantsOf } from '#core/homework/worksheet';
import { writeDrawing } from '#core/links/drawing-code';
import { embeddableOf } from '#core/links/embed';
import { randomTree, seededRandom } from '#core/tree/random';
import { bruteForceBends } from '#test/support/brute-force.ts';
import { recountBends } from '#test/support/geometry.ts';
import { shown } from '#test/support/turns.ts';

const STAIRS = [
  'untangle',
  ['a', '<b>', 'c&', 'é'],
  [
    [0, 1],
    [1, 2],
    [2, 3],
  ],
  'ese',
];
const ASSIGNMENT = {
  version: 2,
  title: 'A & <B> "$&" #1',
  rows: [{ kind: 'edge-list', level: 2, count: 3 }],
  own: [STAIRS],
  tries: 0,
  hints: false,
  seed: 5,
};

test('a link gives back its assignment, and one cut short anywhere is refused', async () => {
  const hash = writeAssignment(ASSIGNMENT);
  expect(readAssignment(` https://example.org/x/assignment/#${hash}\n`)).toEqual(ASSIGNMENT);
  expect(await problemsFor(ASSIGNMENT, 's1')).toHaveLength(4);
  for (let length = 0; length < hash.length; length++)
    expect(() => readAssignment(hash.slice(0, length))).toThrow(/This link/);
});

test.each([
  [{ own: [STAIRS.with(3, 'eee')] }, /nothing to untangle/],
  [{ own: [STAIRS.with(3, 'ewe')] }, /crosses itself/],
  [
    {
      own: [
        STAIRS.with(2, [
          [0, 1],
          [1, 2],
          [2, 0],
        ]),
      ],
    },
    /own tree in it is damaged/,
  ],
  [{ own: [STAIRS.with(1, ['a', 'a', 'b', 'c'])] }, /a name of its own/],
  [{ rows: [{ kind: 'count', level: 1, count: 30 }] }, /limit is 30/],
  [{ rows: [], own: [] }, /no problems/],
])('a bad set is refused with its cause (%#)', (changes, cause) => {
  expect(() => readAssignment(writeAssignment({ ...ASSIGNMENT, ...changes }))).toThrow(cause);
});

test('a teacher’s tangled drawing has a solution with the fewest bends', { timeout: 60_000 }, () => {
  for (let seed = 0; seed < 150; seed++) {
    const random = seededRandom(seed);
    const tree = randomTree(seed % 3 === 0 ? 30 : 12, random);
    const drawing = randomDrawing(tree, random);
    const make = () => problemOnOwnTree(['untangle', tree.labels, tree.edges, writeDrawing(tree, drawing)]);
    if (seed % 3 === 0) expect(make().grade(make().solution).right).toBe(true);
    else if (recountBends(tree.edges, drawing) === bruteForceBends(tree.edges))
      expect(make).toThrow(/nothing to untangle/);
    else expect(recountBends(tree.edges, shown(make(), make().solution).drawing)).toBe(bruteForceBends(tree.edges));
  }
});

test('a package has a sound manifest, and its page carries the assignment as text', () => {
  const files = unzipSync(scormPackage(ASSIGNMENT, '<head><title>x</title>'));
  expect(Object.keys(files)).toEqual(['imsmanifest.xml', 'index.html']);
  expect(parseXml(strFromU8(files['imsmanifest.xml'])).root.text).toContain(ASSIGNMENT.title);
  const meta = parseXml(/<meta[^>]*/.exec(strFromU8(files['index.html']))[0] + '/>').root;
  expect(readAssignment(meta.attributes.content)).toEqual(ASSIGNMENT);
});

test('no problem comes twice in a class set, and no page has one small problem alone', async () => {
  const sheet = readWorksheet('set=count.3.2_values.3.1_count.3.1&variants=5&seed=9');
  const variants = await Array.fromAsync(variantsOf(sheet));
  expect(new Set(variants.flat().map(({ problem }) => JSON.stringify(problem.sheet))).size).toBe(20);
  expect(pagesOf(variants[0]).map(({ length }) => length)).toEqual([2, 2]);
});

test.each([
  ['https://example.org/a/playground/#example=h&step=2', 'embed/#example=h&step=2'],
  ['https://example.org/lessons/balance/?step=2&x=1#never-hurts', 'lessons/balance/?embed&step=2#never-hurts'],
  ['/practice/index.html#kind=values&seed=4', 'practice/?embed#kind=values&seed=4'],
  ['https://example.org/teach/#set=count.1.1', 'assignment/?embed#set=count.1.1'],
])('%s is embedded as %s', (link, address) => expect(embeddableOf(link).address).toBe(address));

test.each([
  ['https://example.org/lessons/balance/', /whole lesson/],
  ['https://example.org/teach/one-class/slides/#3', /A deck/],
  ['https://example.org/teach/worksheet/#part=key', /shows the answers/],
  ['balance', /not a link to/],
])('%s cannot be embedded', (link, reason) => expect(() => embeddableOf(link)).toThrow(reason));
