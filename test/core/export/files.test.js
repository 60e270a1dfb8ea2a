import { parseXml } from '@rgrove/parse-xml';
import { expect, test } from 'vitest';
import { PAPER_RUN } from '#core/examples/paper';
import { storyboardFile } from '#core/export/storyboard';
import { svgFile } from '#core/export/svg-file';
import { escapeTex, tikzFile } from '#core/export/tikz-file';
import { makeRun } from '#core/grid/run';
import { finish, finishedScene } from '#core/jobs/finished';
import { pathTree } from '#core/tree/families';

const labels = ['<script>alert(1)</script>', 'a&b', '50%', '\\end', `"q" 'r'`, 'x'.repeat(5000), '東京', 'tab\there'];
const tree = { ...pathTree(labels.length), labels };
const finished = finish({ tree });
const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)];

test.each([true, false])(
  'an SVG is well-formed, with each label as text at its grid point (sketchy: %s)',
  (sketchy) => {
    const nodes = descendants(parseXml([...svgFile(finishedScene(finished), sketchy)].join('')));
    const groups = nodes.filter((node) => node.attributes?.['data-vertex'] !== undefined);
    expect(groups.map(({ attributes }) => [attributes['data-vertex'], attributes.transform])).toEqual(
      labels.map((label, v) => [label, `translate(${100 * finished.drawing.x[v]} ${100 * finished.drawing.y[v]})`]),
    );
    expect(nodes.some(({ name }) => name === 'script')).toBe(false);
  },
);

test('characters that XML cannot hold do not break an SVG', () => {
  const scene = finishedScene(finish({ tree: { ...pathTree(2), labels: ['\u0001', '\ud800'] } }));
  expect(parseXml([...svgFile(scene, true)].join('')).root.name).toBe('svg');
});

test('in TikZ no label becomes a command, a comment or a group', () => {
  expect(escapeTex('\\a{%}$&_é')).toBe(
    '{\\char92}a{\\char123}{\\char37}{\\char125}{\\char36}{\\char38}{\\char95}\\glyph{00E9}{é}',
  );
  const nodes = tikzFile(finishedScene(finished))
    .split('\n')
    .filter((line) => line.includes('\\node[vertex'));
  expect(nodes).toHaveLength(labels.length);
  for (const line of nodes)
    expect(line.replace(/\{\\char\d+\}|\\glyph\{\w+\}\{.\}/gu, '')).toMatch(/ \{(\\fit\{[\w ]*\}|[\w ]*)\};$/);
});

test('TikZ names its limit rather than write a file that TeX cannot hold', () => {
  expect(() => tikzFile(finishedScene(finish({ tree: pathTree(2001) })))).toThrow(/limit for TikZ is 2,000/);
});

test('a storyboard has every step, keeps labels as text, and names its limit', () => {
  expect(storyboardFile(makeRun(PAPER_RUN), true).match(/<figure>/g)).toHaveLength(19);
  expect(storyboardFile(makeRun({ tree }), false)).not.toContain('<script');
  expect(() => storyboardFile(makeRun({ tree: pathTree(201) }), false)).toThrow(/limit for a storyboard is 200/);
});
