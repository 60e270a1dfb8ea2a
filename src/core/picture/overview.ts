import { padBox, type Box } from '#core/grid/drawing';
import type { Scene, SceneEdge, SceneVertex } from '#core/scene/scene';

// With more grid steps than this across the view, a label is under five pixels high on a laptop.
const LEGIBLE_SPAN = 48;

/** The width of a view in grid steps, or of the usual wide window that its height calls for. */
export function spanOf({ left, top, right, bottom }: Box): number {
  return Math.max(right - left, 1.6 * (bottom - top));
}

export function isFar(view: Box): boolean {
  return spanOf(view) > LEGIBLE_SPAN;
}

/** A scene split for viewing from afar: bare lines and dots that can share one path, and all that stands out. */
export interface Overview {
  readonly lines: readonly SceneEdge[];
  readonly dots: readonly number[];
  /** It still has every vertex, to pick and to hang marks on, but those among the dots are unseen. */
  readonly rest: Scene;
}

/** The `near` vertices are drawn in full, with their edges. */
export function overviewOf(scene: Scene, near: ReadonlySet<number>): Overview {
  const dots: number[] = [];
  const vertices = scene.vertices.map((vertex) => {
    if (near.has(vertex.id) || vertex.tone || vertex.ringed || vertex.named || vertex.shape === 'spot') return vertex;
    dots.push(vertex.id);
    return { ...vertex, shape: 'unseen' as const };
  });
  const isBare = ({ from, to, tone = 'ink', dashed, action }: SceneEdge): boolean =>
    tone === 'ink' && !dashed && !action && !near.has(from) && !near.has(to);
  return {
    lines: scene.edges.filter(isBare),
    dots,
    rest: { ...scene, vertices, edges: scene.edges.filter((edge) => !isBare(edge)) },
  };
}

// Up to here every vertex can have a group of its own without slowing a move.
export const MOST_DRAWN_IN_FULL = 80;

/** The vertices of these scenes that are close enough to these views to be drawn in full. Undefined means all. */
export function nearVertices(scenes: readonly Scene[], views: readonly Box[]): Set<number> | undefined {
  const close = views.filter((view) => !isFar(view)).map((view) => padBox(view, 1));
  if (close.length === views.length && scenes.every(({ vertices }) => vertices.length <= MOST_DRAWN_IN_FULL))
    return undefined;
  const isNear = ({ x, y }: SceneVertex): boolean =>
    close.some(({ left, top, right, bottom }) => x >= left && x <= right && y >= top && y <= bottom);
  return new Set(scenes.flatMap(({ vertices }) => vertices.filter(isNear).map(({ id }) => id)));
}
