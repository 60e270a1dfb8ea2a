import { quote, Refusal, shorten } from '#core/tree/refusal';
import type { Tree, Vertex } from '#core/tree/tree';
import type { Family } from './family';
import type { GridPath, GridPoint } from './grid-path';

/** The paper's ⟨T, 𝒫⟩, with the coordinates of an s-model of T. */
export interface Host {
  readonly tree: Tree;
  readonly drawing: { readonly x: Int32Array; readonly y: Int32Array };
  readonly family: Family;
}

export const MAX_HOST_DEGREE = 3;

/** Where a vertex stands once every coordinate is doubled, which makes each midpoint a grid point. */
export function doubled({ drawing }: Host, v: Vertex): GridPoint {
  return { x: 2 * drawing.x[v], y: 2 * drawing.y[v] };
}

/** The paper's e′ for the edge e = uv, on the doubled grid. */
export function midpoint({ drawing }: Host, u: Vertex, v: Vertex): GridPoint {
  return { x: drawing.x[u] + drawing.x[v], y: drawing.y[u] + drawing.y[v] };
}

/** The paths just as they lie on the doubled model. */
export function copiedPaths(host: Host): GridPath[] {
  return host.family.map((path) => path.map((v) => doubled(host, v)));
}

export function checkHostDegrees({ labels, neighbours }: Tree): void {
  const crowded = neighbours.findIndex((around) => around.length > MAX_HOST_DEGREE);
  if (crowded < 0) return;
  const name = (v: Vertex): string => shorten(labels[v]) || `#${v + 1}`;
  throw new Refusal(
    'degree',
    `Vertex ${quote(name(crowded))} has degree ${neighbours[crowded].length} (its neighbours are ${neighbours[crowded].map(name).join(', ')}). ` +
      `Two paths could pass through it without sharing an edge, and stretching their ends would not help. ` +
      `No vertex of the host tree may have more than ${MAX_HOST_DEGREE} neighbours.`,
  );
}
