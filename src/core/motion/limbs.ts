import { isSamePoint } from '#core/grid/drawing';
import type { Positions } from '#core/picture/shapes';
import type { SceneEdge } from '#core/scene/scene';

/** An edge as seen from the root: it carries the vertex `id`, and all beyond it. */
export interface Limb {
  readonly id: number;
  readonly parent: number;
  readonly angle: number;
  readonly turn: number;
  readonly was: number;
  readonly will: number;
}

export const TINY = 1e-6;

function polar(positions: Positions, parent: number, id: number): { angle: number; length: number } | undefined {
  const from = positions.get(parent);
  const to = positions.get(id);
  if (!from || !to || isSamePoint(from, to)) return undefined;
  return { angle: Math.atan2(to.y - from.y, to.x - from.x), length: Math.hypot(to.x - from.x, to.y - from.y) };
}

/** A vertex that is only in the later scene hangs at its final distance throughout, and is faded in there. */
function limbOf(before: Positions, after: Positions, parent: number, id: number, parentTurn: number): Limb {
  const was = polar(before, parent, id);
  const will = polar(after, parent, id);
  const difference = was && will ? will.angle - was.angle : 0;
  const shortest = Math.atan2(Math.sin(difference), Math.cos(difference));
  // A half turn could go either way: go with the parent, so that the branch stays in one piece.
  let turn = Math.abs(shortest) < TINY ? 0 : shortest;
  if (Math.PI - Math.abs(shortest) < TINY) turn = parentTurn < 0 ? -Math.PI : Math.PI;
  const first = was ?? will;
  const last = will ?? was;
  return { id, parent, angle: first?.angle ?? 0, turn, was: first?.length ?? 0, will: last?.length ?? 0 };
}

/** The one vertex at which some edges turn and others do not. */
export function pivotOf(
  before: Positions,
  after: Positions,
  edges: readonly Pick<SceneEdge, 'from' | 'to'>[],
): number | undefined {
  const turning = new Set<number>();
  const still = new Set<number>();
  for (const { from, to } of edges) {
    if (from < 0 || to < 0 || ![from, to].every((id) => before.has(id) && after.has(id))) continue;
    (limbOf(before, after, from, to, 0).turn === 0 ? still : turning).add(from).add(to);
  }
  const pivots = [...turning].filter((id) => still.has(id));
  return pivots.length === 1 ? pivots[0] : undefined;
}

/** Hangs each piece of the picture from a root: the pivot, or else a vertex that stays still. Parents come first. */
export function limbsOf(
  before: Positions,
  after: Positions,
  edges: readonly Pick<SceneEdge, 'from' | 'to'>[],
  pivot?: number,
): { roots: number[]; limbs: Limb[] } {
  const around = new Map<number, number[]>([...before.keys(), ...after.keys()].map((id) => [id, []]));
  for (const { from, to } of edges) {
    around.get(from)?.push(to);
    around.get(to)?.push(from);
  }
  const ids = [...around.keys()];
  const still = ids.filter((id) => isSamePoint(before.get(id), after.get(id)));
  const lasting = ids.filter((id) => before.has(id) && after.has(id));
  const roots = [] as number[];
  const limbs = [] as Limb[];
  const reached = new Set<number>();
  for (const root of [...(pivot === undefined ? [] : [pivot]), ...still, ...lasting, ...ids]) {
    if (reached.has(root)) continue;
    roots.push(root);
    reached.add(root);
    const queue = [{ id: root, turn: 0 }];
    for (const { id: parent, turn } of queue) {
      for (const id of around.get(parent) ?? []) {
        // An edge can carry its far end only through scenes in which its near end exists.
        if (reached.has(id) || (after.has(id) && !after.has(parent)) || (before.has(id) && !before.has(parent)))
          continue;
        reached.add(id);
        const limb = limbOf(before, after, parent, id, turn);
        queue.push(limb);
        limbs.push(limb);
      }
    }
  }
  return { roots, limbs };
}
