import { parseXml } from '@rgrove/parse-xml';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { answer } from '#cli/commands';
import { parseRequest } from '#cli/options';
import { stepCounter } from '#core/graphs/graph';
import { MOST_SEARCH_STEPS } from '#core/graphs/host-search';
import { range } from '#test/support/graphs.ts';
import { meetingPairs, pairsOfModel, randomHost, recountGridBends } from '#test/support/path-families.ts';

// No small graph exhausts a search, so two tests cut its steps short.
vi.mock('#core/graphs/graph', async (original) => {
  const real = await original();
  return { ...real, stepCounter: vi.fn(real.stepCounter) };
});
const { stepCounter: realCounter } = await vi.importActual('#core/graphs/graph');
afterEach(() => stepCounter.mockReset());

const folder = mkdtempSync(join(tmpdir(), 'fewest-bends-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function epg(text, ...flags) {
  const file = join(folder, 'graph');
  const notes = [];
  writeFileSync(file, text);
  const output = await answer(parseRequest(['epg', file, ...flags]), (note) => notes.push(note));
  return { output: [...output].join(''), notes: notes.join(' ') };
}

/** Each word is a clique of one-letter vertices. */
function cliques(words) {
  const pairs = words
    .split(' ')
    .flatMap((word) => [...word].flatMap((u) => [...word].flatMap((v) => (u < v ? `${u}-${v}` : []))));
  return [...new Set(pairs)];
}

/** The model, once its grid paths are seen to give back the graph and the stated bends. */
async function checkedModel(pairs, labels = [...new Set(pairs.flatMap((pair) => pair.split('-')))]) {
  const statements = [...labels, ...pairs.map((pair) => pair.replace('-', ' -- '))];
  const { output, notes } = await epg(`graph { ${statements.join('; ')} }`, '--format', 'json');
  const model = JSON.parse(output);
  const bends = model.paths.map(({ points }) => recountGridBends(points.map(([x, y]) => ({ x, y }))));
  expect(model.paths.map(({ label }) => label)).toEqual(labels);
  expect(pairsOfModel(model.paths)).toEqual(pairs.map((pair) => pair.split('-').sort().join('-')).sort());
  expect(model.paths.map(({ points }) => points.length - 2)).toEqual(bends);
  expect(model.bends).toBe(Math.max(...bends));
  expect(model.bends).toBeLessThanOrEqual(model.paperBends);
  return { ...model, notes };
}

const SUN = cliques('abc abx bcy acz');

// No bends means an interval graph, which the 3-sun is not. The 4-sun has no model with one bend.
test.each([
  ['one vertex', 0, [], ['a']],
  ['no edges', 0, [], [...'abc']],
  ['separate pieces', 0, cliques('abc de'), [...'abcdef']],
  ['the 3-sun', 1, SUN, undefined],
  ['the 4-sun', 2, cliques('abcd abw bcx cdy adz'), undefined],
])('%s: the model has %i bends', async (_, bends, pairs, labels) => {
  expect(await checkedModel(pairs, labels)).toMatchObject({ version: 1, bends, hostBends: bends, leastOnHost: true });
});

test('a clique tree of degree 5 is split, and 100 vertices are taken', async () => {
  expect((await checkedModel(cliques('abcde abv bcw cdx dey aez'))).paths).toHaveLength(10);
  expect((await checkedModel(range(99).map((v) => `v${v}-v${v + 1}`))).bends).toBe(0);
});

test.each(range(20))('paths in random host %i give a graph that has a model', async (seed) => {
  const { family } = randomHost(seed, 30, 14);
  const pairs = meetingPairs(family).map(([u, v]) => `p${u}-p${v}`);
  const { bends, hostBends } = await checkedModel(
    pairs,
    family.map((_, v) => `p${v}`),
  );
  expect(bends).toBeLessThanOrEqual(hostBends);
});

test('SVG is the default and TikZ a document, and both escape their labels', async () => {
  const text = '"R&D" b\nb c';
  const { root } = parseXml((await epg(text)).output);
  expect([root.name, root.text]).toEqual(['svg', expect.stringContaining('R&D')]);
  expect((await epg(text, '--format', 'tikz')).output).toMatch(
    /^\\documentclass.*R(\\&|\{\\char38\})D.*\\end\{document\}\n$/s,
  );
});

test('--from settles a text with several readings', async () => {
  await expect(epg('a\nb')).rejects.toThrow('--from edges');
  expect(JSON.parse((await epg('a\nb', '--from', 'edges', '--format', 'json')).output).paths).toHaveLength(2);
});

test.each([
  ['a chordless cycle', cliques('ab bc cd da de'), 'no-host', /[a-d], [a-d], [a-d] and [a-d] form a cycle/],
  ['a chordal graph of no paths', cliques('aefg adg beg cfg'), 'no-host', /4 cliques.*fall apart or fork/],
  ['a graph that needs degree 4', cliques('abcdef abcw adex bdfy cefz'), 'no-host', /need four or more/],
  ['a loop', ['a-b', 'b-b'], 'cycle', /“b” is joined to itself/],
  ['a graph too large', range(100).map((v) => `hub-v${v}`), 'limit', /101 vertices, and the limit is 100/],
])('%s is refused with its reason', async (_, pairs, cause, message) => {
  await expect(epg(pairs.join('\n'))).rejects.toMatchObject({ cause, message: expect.stringMatching(message) });
});

test('a search for a host that gives up does not claim that there is none', async () => {
  stepCounter.mockImplementation(() => realCounter(0));
  const { cause, message } = await epg(SUN.join('\n')).catch((error) => error);
  expect([cause, message]).toEqual(['limit', expect.stringMatching(/gave up.*does not know/)]);
});

test('a search for fewer bends that gives up says so, and still gives a true model', async () => {
  stepCounter.mockImplementation((most) => realCounter(most === MOST_SEARCH_STEPS ? most : 0));
  expect(await checkedModel(SUN)).toMatchObject({ leastOnHost: false, notes: expect.stringContaining('gave up') });
});

test.each([
  [[], 'epg needs one FILE.'],
  [['a', 'b'], 'epg needs one FILE.'],
  [['a', '--format', 'beamer'], 'svg, tikz, json, not “beamer”'],
  [['a', '--from', 'csv'], '--from must be one of'],
  [['--example', 'h'], '--example does not go with epg'],
])('epg %j is wrong usage', (args, message) => {
  expect(() => parseRequest(['epg', ...args])).toThrow(message);
});
