import { expect, test } from 'vitest';
import { readGraph } from '#core/formats/read-graph';
import { range } from '#test/support/graphs.ts';

const degreesIn = async (text) =>
  (await readGraph(text)).tree.neighbours
    .map(({ length }) => length)
    .sort()
    .join('');

// A triangle with a tail.
test.each([
  'a b\nb c\nc a\nc d',
  'a-b, b-c, c-a, c-d',
  'a-b b-c c-a c-d',
  'A–B, B–C, C–A, C–D',
  'AB, BC, CA, CD',
  'AB\nBC\nCA\nCD\n',
  'AB BC\nBC CA\nCA AB\nCA CD',
  'source,target\na,b\nb,c\nc,a\nc,d',
  'a,b,1.5\nb,c,2\nc,a,1\nc,d,7',
  '4 4\n1 2\n2 3\n3 1\n3 4',
  '0 1\n1 2\n2 0\n2 3',
  'a: b c\nb: a c\nc: a b d\nd: c',
  'a: b, c\nb: c\nc: d',
  '0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0',
  '[[0,1,1,0],[1,0,1,0],[1,1,0,1],[0,0,1,0]]',
  '[(0, 1), (1, 2), (2, 0), (2, 3)]',
  '[[0,1],[1,2],[2,0],[2,3]]',
  '{"a":["b","c"],"b":["c"],"c":["d"]}',
  '{0: [1, 2], 1: [0, 2], 2: [0, 1, 3], 3: [2]}',
  '{"nodes":[{"id":1},{"id":2},{"id":3},{"id":4}],"links":[{"source":1,"target":2},{"source":2,"target":3},{"source":3,"target":1},{"source":3,"target":4}]}',
  'graph { a -- b -- c -- a; c -- d }',
  'graph TD\na --> b\nb --> c\nc --> a\nc --> d',
  'Cx',
  'Survey 2024,,,,\n,,,,\n,a,b,c,d\na,0,1,1,0\nb,1,0,1,0\nc,1,1,0,1\nd,0,0,1,0',
])('%j is read as a graph', async (text) => expect(await degreesIn(text)).toBe('1223'));

test('a graph may be in pieces, and as dense as can be', async () => {
  expect(await degreesIn('a b\nc d\ne')).toBe('01111');
  expect(await degreesIn('graph { a -- b; e }')).toBe('011');
  const pairs = range(100).flatMap((u) => range(u).map((v) => `v${v} -- v${u}`));
  for (const text of [pairs.join('\n'), `graph { ${pairs.join('; ')} }`])
    expect((await readGraph(text)).tree.edges).toHaveLength(4950);
  expect((await readGraph('G~~~~{')).tree.edges).toHaveLength(28);
});

test.each([
  ['a b\nb b', /“b” is joined to itself on line 2/],
  [
    range(101)
      .map((v) => `hub v${v}`)
      .join('\n'),
    /102 vertices, and the limit is 100/,
  ],
  ['', /no vertex/],
  ['a\nb\nc', /an edge list \(3 vertices\)/],
  [',a,b,c,d\na,0,NaN,1,0\nb,1,0,1,0\nc,1,1,0,1\nd,0,0,1,0', /matrix.*“NaN” in row 1/],
  [',a,b,c\na,0,1,1\nb,1,0,1\nc,1,1,0\nTotal,2,2,2', /adjacency matrix.*as many rows as columns/],
  ['[[1,2],[0,2],[0,1,3],[2]]', /It can be read as JSON \(4 vertices\)/],
])('a bad graph is refused with its cause (%#)', (text, cause) => expect(readGraph(text)).rejects.toThrow(cause));

test('vertices with no edge are kept', async () => {
  expect(await degreesIn('0 0 0\n0 0 0\n0 0 0')).toBe('000');
  expect(await degreesIn('z\na,b\nb,c\nc,a')).toBe('0222');
});

test.each([
  ['node1 node2\na b\nb c\nc a', /2 separate pieces; the smallest is \{node1, node2\}/],
  ['Ana Bo\nBo Cy\nCy ANA', /“Ana” and “ANA” were taken as two/],
  ['1,2\n2,3\n3,1.0', /“1” and “1.0” were taken as two/],
  ['Cx\nC~', /2 graphs here/],
  ['a b\nb A', /^$/],
])('the notes on %j match %s', async (text, note) => expect((await readGraph(text)).notes.join(' ')).toMatch(note));
