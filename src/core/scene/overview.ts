import type { Box } from '#core/grid/drawing';
import type { Scene, SceneEdge } from './scene';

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

export function overviewOf(scene: Scene): Overview {
  const isBare = ({ tone = 'ink', dashed, action }: SceneEdge): boolean => tone === 'ink' && !dashed && !action;
  const dots: number[] = [];
  const vertices = scene.vertices.map((vertex) => {
    if (vertex.tone || vertex.ringed || vertex.shape === 'spot') return vertex;
    dots.push(vertex.id);
    return { ...vertex, shape: 'unseen' as const };
  });
  return {
    lines: scene.edges.filter(isBare),
    dots,
    rest: { ...scene, vertices, edges: scene.edges.filter((edge) => !isBare(edge)) },
  };
}
