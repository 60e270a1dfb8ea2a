import type { Point } from '#core/grid/drawing';
import { pathLetter } from '#core/paths/family';
import { familyPk, intervalModel } from '#core/paths/family-pk';
import { bendsOfPath, mostBendsOf } from '#core/paths/grid-path';
import { copiedPaths } from '#core/paths/host';
import { epgModel } from '#core/paths/transformation';
import { withBends } from '#core/scene/paths/bend-marks';
import { hostLayout, type Tag } from '#core/scene/paths/layout';
import { pathsScene } from '#core/scene/paths/paths-scene';
import type { Mark, Scene } from '#core/scene/scene';
import { intervalScene } from './interval-scene';

export interface PkScenes {
  readonly onTree: Scene;
  /** After the transformation, with the bends of a worst path numbered. */
  readonly onGrid: Scene;
  readonly onLine: Scene;
  readonly bends: number;
  readonly worst: Tag;
}

/** The three models of the graph of 𝒫_k, given the places of T_k's vertices. */
export function pkScenes(k: number, places: readonly Point[]): PkScenes {
  const drawing = { x: Int32Array.from(places, ({ x }) => x), y: Int32Array.from(places, ({ y }) => y) };
  const pk = familyPk(k);
  const labels = pk.tree.labels.map((_, v) => (v <= k + 1 ? `v${v}` : ''));
  const host = { tree: { ...pk.tree, labels }, drawing, family: pk.family };
  // The paths of one clique have one colour.
  const tags = pk.family.map(([i], path): Tag => ({
    name: path === 0 ? 'P' : pathLetter(path - 1),
    tone: `series-${i}`,
  }));
  const layout = hostLayout(host, epgModel(host), tags);
  const bends = mostBendsOf(layout.paths);
  const worst = layout.paths.findIndex((path) => bendsOfPath(path) === bends);
  const highlight: Mark = { kind: 'strand', key: 'worst', points: layout.lines[worst], tone: 'worst', width: 0.3 };
  const width = Math.max(2 * k, 6);
  const frame = { left: k - width / 2 - 0.6, right: k + width / 2 + 0.6, top: -0.62 * width, bottom: 0.24 * width };
  return {
    onTree: pathsScene(layout, { shown: copiedPaths(host) }),
    onGrid: withBends(pathsScene(layout, { ground: 'grid', marks: [highlight] }), layout, worst),
    onLine: intervalScene(intervalModel(pk), tags, frame),
    bends,
    worst: tags[worst],
  };
}
