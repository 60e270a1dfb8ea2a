import { padBox, type Point } from '#core/grid/drawing';
import { hasPair, type Pair } from '#core/paths/graphs';
import type { Scene, SceneEdge, SceneVertex } from '#core/scene/scene';
import { counted } from '#core/scene/sentence';
import type { Tag } from './layout';

export interface GraphLook {
  /** Edges that ought to be there and are not. They are dashed, in the colour of a fault. */
  readonly missing?: readonly Pair[];
  /** The paths in the order in which they go round the circle, if it is not their own. */
  readonly order?: readonly number[];
  readonly vertex?: (path: number) => Partial<SceneVertex> | undefined;
  readonly edge?: (pair: Pair) => Partial<SceneEdge> | undefined;
}

export function pairName(tags: readonly Tag[], [i, j]: Pair): string {
  return `${tags[i].name}–${tags[j].name}`;
}

/** An intersection graph, with its vertices round a circle. */
export function graphScene(tags: readonly Tag[], pairs: readonly Pair[], look: GraphLook = {}): Scene {
  const { missing = [], order = [...tags.keys()] } = look;
  const radius = Math.max(1.15, 0.145 * tags.length);
  const placeOf = (path: number): Point => {
    const angle = Math.PI * (1 + (2 * order.indexOf(path) + 1) / tags.length);
    return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
  };
  const listed = (some: readonly Pair[]): string => some.map((pair) => pairName(tags, pair)).join(', ') || 'none';
  return {
    vertices: tags.map(({ name, tone }, id) => ({ id, label: name, tone, ...placeOf(id), ...look.vertex?.(id) })),
    edges: [...pairs, ...missing].map((pair) => ({
      from: pair[0],
      to: pair[1],
      ...(hasPair(missing, pair) && { tone: 'bend', dashed: true }),
      ...look.edge?.(pair),
    })),
    marks: [],
    frame: padBox({ left: 0, top: 0, right: 0, bottom: 0 }, radius + 0.42),
    plain: true,
    description:
      `A graph with ${counted(tags.length, 'vertex', 'vertices')}, one for each path. Edges: ${listed(pairs)}.` +
      (missing.length > 0 ? ` Missing edges: ${listed(missing)}.` : ''),
  };
}
