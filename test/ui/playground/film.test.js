import { parseXml } from '@rgrove/parse-xml';
import { expect, test } from 'vitest';
import { PAPER_RUN } from '#core/examples/paper';
import { planFilm } from '#ui/playground/film/plan';
import { rangeIn } from '#core/export/range';
import { makeRun } from '#core/grid/run';
import { plainText } from '#core/scene/sentence';
import { runStoryline } from '#core/story/run/frames';
import { pathTree } from '#core/tree/families';

const SCREEN = { width: 1280, height: 600, leastLabel: 20 };
const story = runStoryline(makeRun(PAPER_RUN));

test('a film of a balance step rests on the reason, moves, and only then tells the result', () => {
  const film = planFilm(story, [17, 18], SCREEN, {});
  const frames = [...film.frames(10, '')];
  expect([...new Set(frames.map(({ sentence }) => plainText(sentence)))].slice(1)).toEqual([
    'd is not balanced. Its largest values, 2 towards c and 1 towards h, meet at a corner.',
    'h swings into line with c.',
    'h swings into line with c. Their bend at d is gone. The worst path drops to 3 bends.',
  ]);
  expect(frames.reduce((sum, { repeats }) => sum + repeats, 0) / 10).toBeCloseTo(film.seconds, 0);
  const moving = frames.filter(({ sentence }) => plainText(sentence) === 'h swings into line with c.');
  expect(new Set(moving.map(({ svg }) => svg)).size).toBeGreaterThan(9);
  for (const { svg } of frames) expect(parseXml(svg).root.name).toBe('svg');
});

test('a film names its limit, and how far it can get', () => {
  const long = runStoryline(makeRun({ tree: pathTree(150) }));
  expect(() => planFilm(long, rangeIn(long), SCREEN, {})).toThrow(/3 minutes, which from step 0 reaches step \d+/);
});

test.each([
  [5, 4],
  [-1, 4],
  [0, 19],
  [0.5, 3],
])('steps %d to %d are refused', (from, to) => expect(() => rangeIn(story, from, to)).toThrow(/from 0 to 18/));
