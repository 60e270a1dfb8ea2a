import { expect, test } from 'vitest';
import { TEN_PATHS } from '#core/examples/hosts';
import { gridPathsFromCorners } from '#core/paths/grid-path';
import { epgModel } from '#core/paths/transformation';
import { layLanes } from '#core/scene/paths/lanes';
import { hostLayout } from '#core/scene/paths/layout';
import { plainText } from '#core/scene/sentence';
import { transformationStory } from '#core/story/paths/transformation-story';
import { randomHost, recountGridBends } from '#test/support/path-families.ts';

/** Each pair of straight pieces of two lines that meet: the width and height in common, and the two lines. */
function overlaps(lines) {
  const pieces = lines.flatMap((line, path) => line.slice(1).map((to, i) => ({ path, ends: [line[i], to] })));
  const common = (a, b, axis) => {
    const [first, second] = [a, b].map(({ ends }) => ends.map((end) => end[axis]));
    return Math.min(Math.max(...first), Math.max(...second)) - Math.max(Math.min(...first), Math.min(...second));
  };
  return pieces
    .flatMap((a) =>
      pieces.filter((b) => a.path < b.path).map((b) => [common(a, b, 'x'), common(a, b, 'y'), `${a.path} ${b.path}`]),
    )
    .filter(([width, height]) => width >= 0 && height >= 0);
}

test('lanes keep every bend, add none, and never lie on one another', () => {
  for (let seed = 0; seed < 40; seed++) {
    const host = randomHost(seed, 12, 10);
    const { lines, paths } = hostLayout(host, epgModel(host));
    expect(lines.map(recountGridBends)).toEqual(paths.map(recountGridBends));
    expect(overlaps(lines).filter(([width, height]) => width + height > 0)).toEqual([]);
  }
});

test('paths that can run side by side without crossing do', () => {
  const nested = gridPathsFromCorners('00-40-44 11-10-40-42-32 20-40-43-53');
  expect(overlaps(layLanes(nested, 0.15, 0.4).lines)).toEqual([]);
});

test('the ten-path example has few crossings, and no two names touch', () => {
  const { lines, pathLabels, vertexLabels, textSize } = hostLayout(TEN_PATHS, epgModel(TEN_PATHS));
  expect(new Set(overlaps(lines).map(([, , pair]) => pair)).size).toBeLessThanOrEqual(2);
  const names = [...pathLabels, ...vertexLabels];
  for (const a of names)
    for (const b of names) if (a !== b) expect(Math.hypot(a.x - b.x, a.y - b.y)).toBeGreaterThan(0.9 * textSize);
});

test('every step of the story can be drawn and told, with the camera still', () => {
  for (let seed = 0; seed < 30; seed++) {
    const story = transformationStory(randomHost(seed));
    const frames = story.ticks.map(({ step }) => story.frameAt(step));
    for (const { scene, graph, sentence } of frames) {
      expect(JSON.stringify([scene, graph]) + plainText(sentence)).not.toMatch(/null|NaN|undefined/);
      expect(scene.frame).toEqual(frames[0].scene.frame);
    }
    expect(frames.at(-1).graph).toEqual(frames[0].graph);
  }
});
