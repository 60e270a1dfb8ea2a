import { parseXml } from '@rgrove/parse-xml';
import opentype from 'opentype.js';
import { expect, test } from 'vitest';
import { PAPER_RUN } from '#core/examples/paper';
import { beamerFile } from '#core/export/beamer-file';
import { fontsFor } from '#core/export/fonts';
import { storyboardFile } from '#core/export/storyboard';
import { FILE_COLOURS, svgFile } from '#core/export/svg-file';
import { escapeTex, tikzFile } from '#core/export/tikz-file';
import { makeRun } from '#core/grid/run';
import { finish, finishedScene } from '#core/jobs/finished';
import { runStoryline } from '#core/story/run/frames';
import { pathTree } from '#core/tree/families';

const labels = ['<script>alert(1)</script>', 'a&b', '50%', '\\end', `"q" 'r'`, 'x'.repeat(5000), '東京', 'tab\there'];
const tree = { ...pathTree(labels.length), labels };
const finished = finish({ tree });
const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)];

test.each([true, false])(
  'an SVG is well-formed, with each label as text at its grid point (sketchy: %s)',
  (sketchy) => {
    const nodes = descendants(parseXml([...svgFile(finishedScene(finished), { sketchy })].join('')));
    const groups = nodes.filter((node) => node.attributes?.['data-vertex'] !== undefined);
    expect(groups.map(({ attributes }) => [attributes['data-vertex'], attributes.transform])).toEqual(
      labels.map((label, v) => [label, `translate(${100 * finished.drawing.x[v]} ${100 * finished.drawing.y[v]})`]),
    );
    expect(nodes.some(({ name }) => name === 'script')).toBe(false);
  },
);

test('characters that XML cannot hold do not break an SVG', () => {
  const scene = finishedScene(finish({ tree: { ...pathTree(2), labels: ['\u0001', '\ud800'] } }));
  expect(parseXml([...svgFile(scene, { sketchy: true })].join('')).root.name).toBe('svg');
});

test('in TikZ no label becomes a command, a comment or a group', () => {
  expect(escapeTex('\\a{%}$&_é')).toBe(
    '{\\char92}a{\\char123}{\\char37}{\\char125}{\\char36}{\\char38}{\\char95}\\glyph{00E9}{é}',
  );
  const nodes = tikzFile(finishedScene(finished))
    .split('\n')
    .filter((line) => line.includes(', vertex'));
  expect(nodes).toHaveLength(labels.length);
  for (const line of nodes)
    expect(
      line
        .replace(/\\shortstack\{(.*)\}(?=\}\};$)/, (_, lines) => lines.replaceAll('\\\\', ''))
        .replace(/\{\\char\d+\}|\\glyph\{\w+\}\{.\}/gu, ''),
    ).toMatch(/ \{(\\fit\{[\w ]*\}|[\w ]*)\};$/);
});

test('TikZ names its limit rather than write a file that TeX cannot hold', () => {
  expect(() => tikzFile(finishedScene(finish({ tree: pathTree(2001) })))).toThrow(/limit for TikZ is 2,000/);
});

test('a storyboard has every step, keeps labels as text, and names its limit', () => {
  expect(storyboardFile(makeRun(PAPER_RUN), { sketchy: true }).match(/<figure>/g)).toHaveLength(19);
  expect(storyboardFile(makeRun({ tree }), {})).not.toContain('<script');
  expect(() => storyboardFile(makeRun({ tree: pathTree(201) }), {})).toThrow(/limit for a storyboard is 200/);
});

test('a still can leave out the grid and the marks, and TikZ can be a fragment', () => {
  const scene = finishedScene(finish(PAPER_RUN));
  const has = (look) => [
    [...svgFile(scene, look)].join('').includes('class="grid"'),
    tikzFile(scene, look).includes(' grid ('),
    [...svgFile(scene, look)].join('').includes(FILE_COLOURS.worst),
    tikzFile(scene, look).includes('\\draw[worst'),
    tikzFile(scene, look).includes('\\documentclass'),
  ];
  expect(has({})).toEqual([true, true, true, true, true]);
  expect(has({ grid: false })).toEqual([false, false, true, true, true]);
  expect(has({ marks: false, fragment: true })).toEqual([true, true, false, false, false]);
});

test('an SVG’s font holds the glyphs of its names, and no others', async () => {
  const [, data] = /base64,([^)]+)/.exec(await fontsFor(['ab', 'Łλж'], []));
  const font = opentype.parse(Uint8Array.from(Buffer.from(data, 'base64')).buffer);
  const drawn = [...'abŁλжcz'].filter((letter) => font.charToGlyph(letter).path.commands.length > 0);
  expect(drawn.join('')).toBe('abŁλж');
});

test('a Beamer frame has one overlay a step, keeps labels as text, and names its limit', () => {
  const overlaysIn = (tex) => [...tex.matchAll(/\\only<(\d+)>/g)].map(([, number]) => Number(number));
  const tex = beamerFile(runStoryline(makeRun(PAPER_RUN)), [16, 18], 'Run');
  expect(overlaysIn(tex)).toEqual([1, 2, 3]);
  expect(tex.match(/not balanced/g)).toHaveLength(2);
  expect(
    beamerFile(runStoryline(makeRun({ tree })), [0, 7], '\\end').match(/\\end\b(?!\{[a-z]+\})|50%|a&b/g),
  ).toBeNull();
  expect(() => beamerFile(runStoryline(makeRun({ tree: pathTree(200) })), [0, 199], '')).toThrow(/limit .* is \d+/);
});

test('in TikZ the colour of a bend is not taken for TikZ’s own option of that name', () => {
  const scene = finishedScene(finished);
  const toned = (parts) => parts.map((part) => ({ ...part, tone: 'bend' }));
  const marks = toned([{ kind: 'text', at: { x: 0, y: 0 }, text: '1' }]);
  const tex = tikzFile({ ...scene, vertices: toned(scene.vertices), edges: toned(scene.edges), marks });
  expect(tex).toContain('color=bend');
  expect(tex).not.toMatch(/\[bend[,\]]/);
});
