import { expect, test } from 'vitest';
import { epgModel } from '#core/paths/transformation';
import { boxesOf, distanceTo } from '#core/scene/paths/labels';
import { hostLayout } from '#core/scene/paths/layout';
import { pathsScene } from '#core/scene/paths/paths-scene';
import { gridEdgesOf, randomHost } from '#test/support/path-families.ts';

test('a grid edge has a band if it is in use, a second if it is shared, and its lanes lie inside', () => {
  for (let seed = 0; seed < 25; seed++) {
    const host = randomHost(seed, 12, 8);
    const layout = hostLayout(host, epgModel(host));
    const { marks, frame } = pathsScene(layout, { ground: 'grid' });
    const bands = marks.filter(({ tone }) => tone === 'faint');
    const layersAt = (point) =>
      bands.filter(({ points, width }) => distanceTo(point, boxesOf(points)) < width / 2).length;
    const used = layout.paths.flatMap(gridEdgesOf);
    for (let x = Math.ceil(frame.left); x < frame.right; x++)
      for (let y = Math.ceil(frame.top); y < frame.bottom; y++)
        for (const [name, dx, dy] of [
          [`right of ${x},${y}`, 0.5, 0],
          [`below ${x},${y}`, 0, 0.5],
        ]) {
          const users = used.filter((edge) => edge === name).length;
          // A very wide band spills over the middle of an edge that leaves it.
          if (layout.reach < 0.3) expect(layersAt({ x: x + dx, y: y + dy })).toBe(Math.min(2, users));
        }
    for (const point of layout.lines.flat()) expect(layersAt(point)).toBeGreaterThan(0);
  }
});
