import { SLOTS } from '#core/bends/model';
import { HEADING_NAMES, headingOf, STEP_X, STEP_Y, type Heading, type Point } from '#core/grid/drawing';
import { isLeaf, NONE, type Tree, type Vertex } from '#core/tree/tree';
import { centralVertices, rootAt } from '#core/tree/walk';
import { ghostId } from './free-slots';
import type { Scene, SceneVertex } from './scene';
import { titleOf } from './sentence';

/** Makes each vertex the handle of its branch. Branches hang from `root`, or else from the middle of the tree. */
export function swingable(tree: Tree, root: Vertex = centralVertices(tree, 1)[0]): (v: Vertex) => Partial<SceneVertex> {
  const { parent } = rootAt(tree, root);
  return (v) =>
    parent[v] === NONE || isLeaf(tree, parent[v])
      ? {}
      : { hinge: parent[v], action: `Swing ${titleOf(tree, v)} round ${titleOf(tree, parent[v])}` };
}

/** A branch in the reader's hand, as a scene shows it. */
export interface Grip {
  readonly pivot: SceneVertex;
  readonly handle: SceneVertex;
  readonly heading: Heading;
  /** The sides that it may go to: all but the one by which the pivot itself hangs. */
  readonly headings: readonly Heading[];
  readonly members: ReadonlySet<number>;
}

export function gripOn({ vertices }: Scene, id: number): Grip | undefined {
  const at = (wanted: number | undefined): SceneVertex | undefined => vertices.find((vertex) => vertex.id === wanted);
  const handle = at(id);
  const pivot = at(at(id)?.hinge);
  if (!handle?.action || !pivot) return undefined;
  const towards = ({ x, y }: Point): Heading =>
    headingOf({ x: Int32Array.of(pivot.x, x), y: Int32Array.of(pivot.y, y) }, 0, 1);
  const hanging = new Map<number | undefined, number[]>();
  for (const vertex of vertices)
    hanging.set(vertex.hinge, [...(vertex.hinge === undefined ? [] : (hanging.get(vertex.hinge) ?? [])), vertex.id]);
  const members = new Set([id]);
  for (const member of members) for (const below of hanging.get(member) ?? []) members.add(below);
  const support = at(pivot.hinge);
  return {
    pivot,
    handle,
    members,
    heading: towards(handle),
    headings: SLOTS.filter((heading) => !support || heading !== towards(support)),
  };
}

/** The scene with a button on each other side that the branch may go to. */
export function withSides(scene: Scene, { pivot, handle, heading, headings }: Grip): Scene {
  const sides = headings
    .filter((side) => side !== heading)
    .map((side): SceneVertex => ({
      id: ghostId(pivot.id, side),
      label: '→↓←↑'[side],
      x: pivot.x + 0.52 * STEP_X[side],
      y: pivot.y + 0.52 * STEP_Y[side],
      shape: 'ghost',
      tone: 'picked',
      action: `Point ${handle.label || handle.standIn} ${HEADING_NAMES[side]}`,
    }));
  const vertices = scene.vertices.map((vertex): SceneVertex =>
    vertex === handle ? { ...vertex, tone: 'picked', ringed: true } : vertex,
  );
  return { ...scene, vertices: [...vertices, ...sides] };
}

/** The scene with the branch turned off its grid line, as a pointer holds it. */
export function withBranchTurned(scene: Scene, { pivot, handle, members }: Grip, angle: number): Scene {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const vertices = scene.vertices.map((vertex): SceneVertex => {
    if (!members.has(vertex.id)) return vertex;
    const x = vertex.x - pivot.x;
    const y = vertex.y - pivot.y;
    return {
      ...vertex,
      x: pivot.x + x * cos - y * sin,
      y: pivot.y + x * sin + y * cos,
      ...(vertex === handle && { tone: 'picked', ringed: true }),
    };
  });
  return { ...scene, vertices };
}
