// What the symbols of a proof light up in a picture of paths.
import type { Point } from '#core/grid/drawing';
import { doubled, type Host } from '#core/paths/host';
import { lineOfPart, stationRadius, type Layout } from '#core/scene/paths/layout';
import { band } from '#core/scene/paths/paths-scene';
import type { Meaning } from '#core/story/proof';
import type { Vertex } from '#core/tree/tree';

export function lineMeaning(means: string, lines: readonly (readonly Point[])[], width = 0.4): Meaning {
  return { means, marks: lines.map((line, i) => band(`glow ${means} ${i}`, line, 'picked', width, 0.35)) };
}

export function pathMeaning(means: string, layout: Layout, paths: readonly number[], shown = layout.paths): Meaning {
  const lines = paths.map((path) => lineOfPart(layout.paths[path], layout.lines[path], shown[path]));
  return lineMeaning(means, lines);
}

export function vertexMeaning(means: string, layout: Layout, vertices: readonly Vertex[]): Meaning {
  const discs = vertices.map((v) => [doubled(layout.host as Host, v)]);
  return lineMeaning(means, discs, 2 * stationRadius(layout) + 0.1);
}
