import { describe, expect, test } from 'vitest';
import { readTree } from '#core/formats/read';
import { shapeOf } from '#test/support/brute-force.ts';
import { namedEdges, SAMPLE_EDGES, SAMPLES } from './samples.js';

const SAVED_AS = {
  'UTF-8 with a BOM': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 BE without a BOM': (text) => Buffer.from(text, 'utf16le').swap16(),
  'CRLF and blank rows': (text) => `${text.replaceAll('\n', '\r\n\r\n')}\r\n\r\n`,
  'CR and stray spaces': (text) => (/^(sep|`)/.test(text) ? text : `\r  ${text.replaceAll('\n', ' \r')} \r`),
};

test.each(SAMPLES)('%s: %j', async (format, text) => {
  for (const save of [(same) => same, ...Object.values(SAVED_AS)]) {
    const reading = await readTree(save(text));
    expect([reading.format, namedEdges(reading.tree)]).toEqual([format, SAMPLE_EDGES]);
  }
});

describe('names', () => {
  test.each([
    ['New York -> São Paulo\nSão Paulo -> 東京', ['New York', 'São Paulo', '東京']],
    ['"New York" Αθήνα\nΑθήνα القاهرة', ['New York', 'Αθήνα', 'القاهرة']],
    ['n-1 n-2\nn-2 n-3', ['n-1', 'n-2', 'n-3']],
    ['Jean-Luc Ana\nAna C#', ['Jean-Luc', 'Ana', 'C#']],
    ['-1 0\n0 1', ['-1', '0', '1']],
    ['a #1 # first\na %\na # alone', ['a', '#1', '%']],
    ['node1,node2\nnode2,node3', ['node1', 'node2', 'node3']],
    ['caf\u00e9 a\ncafe\u0301 b', ['caf\u00e9', 'a', 'b']],
    ['source,target\n"Smith, J.","say ""hi"""', ['Smith, J.', 'say "hi"']],
    ['<script> __proto__\n__proto__ constructor', ['<script>', '__proto__', 'constructor']],
    ['start end\nend graph', ['start', 'end', 'graph']],
    ['New York: Boston, San Jose', ['New York', 'Boston', 'San Jose']],
    ['digraph { a [label="two\nlines"]; a -> "q\\"r" }', ['two\nlines', 'q"r']],
    ["('it''s','a (b); c');", ['', "it's", 'a (b); c']],
    ['((x,x),(x,));', ['', '', 'x', 'x', '', 'x', '']],
    ['{"name":"x","children":[{"name":"x"},{}]}', ['x', 'x', '']],
    ['a', ['a']],
    ['(a, ∅)', ['a']],
    ['@', ['0']],
  ])('%j', async (text, labels) => {
    expect((await readTree(text)).tree.labels).toEqual(labels);
  });

  test('Windows-1252 is read, and named', async () => {
    const { tree, notes } = await readTree(Uint8Array.of(0x80, 0x20, 0x8a, 0xe9));
    expect([tree.labels, notes[0]]).toEqual([['€', 'Šé'], expect.stringContaining('Windows-1252')]);
  });

  test('XML is read in the encoding that it declares', async () => {
    const xml = '<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph><node id="\xb3"/></graph></graphml>';
    expect((await readTree(Buffer.from(xml, 'latin1'))).tree.labels).toEqual(['ł']);
  });
});

describe('graph6 and sparse6, against encoders written here', () => {
  const sixes = (bits, pad) =>
    bits
      .padEnd(6 * Math.ceil(bits.length / 6), pad)
      .replace(/.{6}/g, (six) => String.fromCharCode(63 + parseInt(six, 2)));
  const binary = (number, width) => number.toString(2).padStart(width, '0');
  const sizeCode = (n) => (n < 63 ? sixes(binary(n, 6)) : `~${sixes(binary(n, 18))}`);

  test.each([2, 5, 8, 16, 63, 100])('%i vertices', async (n) => {
    const edges = Array.from({ length: n - 1 }, (_, i) => [Math.floor(i / 3), i + 1]);
    const dense = edges.map(([u, v]) => '0'.repeat(u) + '1' + '0'.repeat(v - u - 1)).join('');
    const sparse = edges.map(([u]) => `1${binary(u, Math.ceil(Math.log2(n)))}`).join('');
    for (const code of [
      sizeCode(n) + sixes(dense, '0'),
      `>>sparse6<<:${sizeCode(n)}${sixes(sparse, '1')}`,
      `:${sizeCode(n)}${sixes(sparse, '1')}\n`,
    ]) {
      expect((await readTree(code)).tree.edges).toEqual(edges);
    }
  });

  test('sparse6 jumps over vertices that have no earlier neighbour', async () => {
    // Stay and jump to 3, then join 0, 1 and 2 to it; go on to 4 and join 2.
    const bits = ['0011', '0000', '0001', '0010', '1010'].join('');
    expect((await readTree(`:${sizeCode(5)}${sixes(bits, '1')}`)).tree.edges.join(' ')).toBe('0,3 1,3 2,3 2,4');
  });
});

test.each([
  ['(a,b,c);\n(a,(b,c));', /2 trees here; the first was taken/],
  ['graph { a -- b } graph { c }', /only the first was taken/],
  ['[{"children":[{}]},{"children":[]}]', /2 trees here/],
  ['Bo\nBg', /2 trees here/],
  ['(a,b);', /can also be read as an edge list/],
  ['(a,b)', /can also be read as Newick/],
  ['0 1 2\n1 3 4', /weight.*can also be read as an adjacency list/],
  ['a,b,c\nb,d,e', /first two columns.*can also be read as an adjacency list/],
  ['3 2\n0 1\n1 2', /numbers of vertices and edges/],
  ['Title\nsource,target\na,b', /above it was skipped/],
  ['{"nodes":[{"id":1},{"id":0}],"links":[{"source":0,"target":1}]}', /ids or places/],
  ['{"children":[{"twigs":[{"name":"b"}]}]}', /lists of objects were ignored/],
])('%j is not read in silence', async (text, note) => {
  expect((await readTree(text)).notes.join(' ')).toMatch(note);
});

test('the format can be overridden', async () => {
  expect((await readTree('0 1 2\n1 3 4', 'adjacency')).tree.labels).toEqual(['0', '1', '2', '3', '4']);
});

test.each([
  ['', 'empty', /no vertex/],
  ['# only a comment', 'empty', /no vertex/],
  ['a b\n\nb c\nc a', 'cycle', /on line 4 closes the cycle c – b – a – c/],
  ['source,target\na,b\nb,c\nc,a', 'cycle', /line 4/],
  ['a b\nc d', 'disconnected', /\{a, b\} and \{c, d\}/],
  ['a,b\nc,d\nd,e', 'disconnected', /\{a, b\} and \{c, d, e\}/],
  ['id,parent\na,\nb,', 'disconnected', /\{a\} and \{b\}/],
  ['6\n0 1\n1 2', 'disconnected', /announces 6 vertices/],
  ['(a,b,c,d,e)hub;', 'degree', /“hub” has degree 5/],
  ['a b\nb ->', 'unrecognised', /Line 2: an edge needs a name at each end/],
  ['a b\n"b c', 'unrecognised', /not recognised.*“a b”/],
  ['source,target\na,b\n"b,c', 'syntax', /Line 3/],
  ['source,target\nSmith, J.,b', 'syntax', /Line 2: this row has more cells/],
  ['((a,b),\n(c,d);', 'syntax', /Line 2.*1 bracket still open/],
  ['graph {\n a -- }', 'syntax', /Line 2: expected a name/],
  ['<graphml>\n<graph></graphml>', 'syntax', /Line 2: the XML is broken/],
  ['<graphml><graph><node id="a"/><edge source="a" target="z"/></graph></graphml>', 'syntax', /“z”/],
  ['{"name":"a",\n"children":[', 'syntax', /Line 2: a bracket is never closed/],
  ['{"nodes":[{"id":"a"}],"links":[{"source":"a","target":"z"}]}', 'syntax', /“z”/],
  ['{"nodes":[{"id":"a"},{"id":"b"}]}', 'syntax', /no list of “links”/],
  ['>>graph6<<DQ', 'syntax', /has 3 characters, but this one has 2/],
  [Buffer.from('PK\x03\x04 workbook'), 'syntax', /spreadsheet/],
])('%j is refused: %s', async (input, cause, message) => {
  await expect(readTree(input)).rejects.toMatchObject({ cause, message: expect.stringMatching(message) });
});

describe('limits', () => {
  const lines = (count, write) => Array.from({ length: count }, (_, i) => write(i)).join('\n');
  const PATHS = {
    newick: (n) => `${'('.repeat(n - 1)}a${')'.repeat(n - 1)};`,
    json: (n) => `${'{"children":['.repeat(n - 1)}{}${']}'.repeat(n - 1)}`,
    dot: (n) => `graph { ${lines(n, String).replaceAll('\n', ' -- ')} }`,
    edges: (n) => lines(n - 1, (i) => `${i} ${i + 1}`),
    table: (n) => `id,parent\n${lines(n, (i) => `v${i},${i ? `v${i - 1}` : ''}`)}`,
    sequence: (n) => lines(n, (i) => `(${i}, ${i ? i - 1 : '∅'})`).replaceAll('\n', ', '),
  };

  test.each(Object.keys(PATHS))('%s: a path of 100,000 vertices is read, and one more is refused', async (format) => {
    const reading = await readTree(PATHS[format](100_000));
    expect([
      reading.format,
      reading.tree.labels.length,
      reading.tree.neighbours.every(({ length }) => length <= 2),
    ]).toEqual([format, 100_000, true]);
    await expect(readTree(PATHS[format](100_001))).rejects.toThrow(/limit of 100,000/);
  });

  test('more than 20 MB is refused', async () => {
    await expect(readTree(new Uint8Array(20 * 2 ** 20 + 1))).rejects.toThrow(/limit of 20 MB/);
  });

  test('a product of two large DOT groups stops at its first cycle', async () => {
    const group = (prefix) => `{${lines(20_000, (i) => prefix + i)}}`;
    await expect(readTree(`graph { ${group('a')} -- ${group('b')} }`)).rejects.toMatchObject({ cause: 'cycle' });
  });
});

test('unlabelled Newick and nested JSON give the same shape', async () => {
  const [newick, json] = await Promise.all(
    ['((,),);', '{"children":[{"children":[{},{}]},{}]}'].map((text) => readTree(text)),
  );
  expect([newick, json].map(({ tree }) => shapeOf(tree.edges))).toEqual(
    Array(2).fill(
      shapeOf([
        [0, 1],
        [1, 2],
        [1, 3],
        [0, 4],
      ]),
    ),
  );
});
