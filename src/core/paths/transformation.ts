import { verticesOf, type Vertex } from '#core/tree/tree';
import { isSamePlace, turnsAt, type GridPath, type GridPoint } from './grid-path';
import { checkHostDegrees, copiedPaths, doubled, midpoint, type Host } from './host';

/**
 * The paper's three cases, in its order. It has none for a path of one vertex, which at a leaf would be left with no
 * grid edge at all.
 */
export type StretchCase = 'degree-2' | 'straight-on' | 'round-the-corner' | 'one-vertex';

export interface Stretch {
  readonly kind: 'stretch';
  readonly path: number;
  /** The end that is stretched. */
  readonly vertex: Vertex;
  readonly case: StretchCase;
  /** The whole path afterwards. */
  readonly result: GridPath;
}

export type TransformationStep =
  | { readonly kind: 'model' }
  | { readonly kind: 'midpoints' }
  /** The paper's P′_u, by vertex. */
  | { readonly kind: 'auxiliary'; readonly paths: readonly GridPath[] }
  | { readonly kind: 'copy'; readonly paths: readonly GridPath[] }
  | Stretch
  /** The paper's ℛ: all that is left. */
  | { readonly kind: 'clean-up'; readonly paths: readonly GridPath[] };

/** P′_u: from u to the midpoint of its edge at a leaf, and otherwise from a midpoint through u to a midpoint. */
export function auxiliaryPath(host: Host, u: Vertex): GridPath {
  const at = doubled(host, u);
  const ends = host.tree.neighbours[u].map((v) => midpoint(host, u, v));
  // A tree of one vertex has no edge to halve, so any grid edge at the vertex will do.
  if (ends.length < 2) return [at, ends[0] ?? { x: at.x + 1, y: at.y }];
  const [first, second, third] = ends;
  return [first, at, third && !turnsAt([first, at, second], 1) ? third : second];
}

/** Where the end u of a path goes, when the path reaches it from its neighbour `from`. An end at a leaf stays. */
function stretchEnd(host: Host, u: Vertex, from: Vertex): { case: StretchCase; to: GridPoint } | undefined {
  const degree = host.tree.neighbours[u].length;
  if (degree === 1) return undefined;
  const [first, at, last] = auxiliaryPath(host, u);
  const arrival = midpoint(host, u, from);
  const unused = [first, last].filter((end) => !isSamePlace(end, arrival));
  if (unused.length === 1) return { case: degree === 2 ? 'degree-2' : 'round-the-corner', to: unused[0] };
  return { case: 'straight-on', to: turnsAt([arrival, at, first], 1) ? last : first };
}

/** The VPT-EPG transformation, step by step. No path ends with more bends than the host's drawing has. */
export function traceTransformation(host: Host): TransformationStep[] {
  checkHostDegrees(host.tree);
  const auxiliary = verticesOf(host.tree).map((u) => auxiliaryPath(host, u));
  const paths = copiedPaths(host);
  const steps: TransformationStep[] = [
    { kind: 'model' },
    { kind: 'midpoints' },
    { kind: 'auxiliary', paths: auxiliary },
    { kind: 'copy', paths: [...paths] },
  ];
  host.family.forEach((vertices, path) => {
    const record = (vertex: Vertex, stretchCase: StretchCase, result: GridPath): void => {
      paths[path] = result;
      steps.push({ kind: 'stretch', path, vertex, case: stretchCase, result });
    };
    const first = vertices[0];
    const last = vertices[vertices.length - 1];
    if (first === last) return record(first, 'one-vertex', auxiliary[first]);
    const start = stretchEnd(host, first, vertices[1]);
    if (start) record(first, start.case, [start.to, ...paths[path]]);
    const end = stretchEnd(host, last, vertices[vertices.length - 2]);
    if (end) record(last, end.case, [...paths[path], end.to]);
  });
  return [...steps, { kind: 'clean-up', paths }];
}

/** The paths on the grid after these steps: none until they have been copied. */
export function pathsAfter(steps: readonly TransformationStep[]): readonly GridPath[] {
  return steps.reduce<readonly GridPath[]>((paths, step) => {
    if (step.kind === 'stretch') return paths.with(step.path, step.result);
    return step.kind === 'copy' ? step.paths : paths;
  }, []);
}

/** An EPG model of the family's VPT graph. */
export function epgModel(host: Host): readonly GridPath[] {
  return pathsAfter(traceTransformation(host));
}
