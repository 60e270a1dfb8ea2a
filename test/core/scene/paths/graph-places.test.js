import { expect, test } from 'vitest';
import { pairsOf } from '#core/paths/graphs';
import { graphPlaces } from '#core/scene/paths/graph-places';
import { graphScene } from '#core/scene/paths/graph-scene';
import { tagsFor } from '#core/scene/paths/layout';
import { clearanceOf, crossingsOf, meetingPairs, randomHost } from '#test/support/path-families.ts';

// A ringed vertex has a radius of 0.3.
const CLEAR = 0.39;

test('the default places ignore the edges, and suit all of them', () => {
  for (let count = 0; count <= 16; count++) {
    const tags = tagsFor(Array.from({ length: count }));
    const complete = graphScene(tags, pairsOf(count));
    expect(clearanceOf(complete)).toBeGreaterThan(CLEAR);
    expect(graphScene(tags, [])).toMatchObject({ vertices: complete.vertices, frame: complete.frame });
  }
});

test('chosen places keep every edge clear, with under half the crossings of a circle', () => {
  const crossings = { chosen: 0, circle: 0 };
  for (let seed = 0; seed < 45; seed++) {
    const { family } = randomHost(seed, 30, 2 + (seed % 15));
    const tags = tagsFor(family);
    const pairs = meetingPairs(family);
    const scene = graphScene(tags, pairs, { places: graphPlaces(family.length, pairs) });
    expect(clearanceOf(scene)).toBeGreaterThan(CLEAR);
    if (family.length > 8) continue;
    crossings.chosen += crossingsOf(scene);
    crossings.circle += crossingsOf(graphScene(tags, pairs));
  }
  expect(crossings.chosen).toBeLessThan(crossings.circle / 2);
});
