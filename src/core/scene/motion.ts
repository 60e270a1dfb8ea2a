import type { Point } from '#core/grid/drawing';
import type { SceneEdge } from './scene';
import type { Positions } from './shapes';

/** How far each part of a move has got, from 0 to 1. */
export interface Progress {
  /** Edges that keep their direction take their new lengths. */
  room: number;
  /** Edges turn. */
  swing: number;
  /** Turned edges take their new lengths; new edges are drawn and old ones rubbed out. */
  settle: number;
}

export interface Motion {
  /** The parts that have anything to do. */
  readonly needs: Readonly<Record<keyof Progress, boolean>>;
  /** The vertices that are ever away from their final place. */
  readonly moving: ReadonlySet<number>;
  /** Writes the positions of the moving vertices into `positions`. */
  poseAt(progress: Progress, positions: Map<number, Point>): void;
}

interface Limb {
  readonly id: number;
  readonly parent: number;
  readonly angle: number;
  readonly turn: number;
  readonly lengths: readonly [number, number];
  readonly phase: 'room' | 'settle';
}

const TINY = 1e-6;

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

export function mixPoints(from: Point, to: Point, share: number): Point {
  return { x: mix(from.x, to.x, share), y: mix(from.y, to.y, share) };
}

function isSamePoint(a: Point | undefined, b: Point | undefined): boolean {
  return !!a && !!b && Math.abs(a.x - b.x) + Math.abs(a.y - b.y) < TINY;
}

function polar(positions: Positions, parent: number, id: number): { angle: number; length: number } | undefined {
  const [from, to] = [positions.get(parent), positions.get(id)];
  if (!from || !to || isSamePoint(from, to)) return undefined;
  return { angle: Math.atan2(to.y - from.y, to.x - from.x), length: Math.hypot(to.x - from.x, to.y - from.y) };
}

function limbOf(before: Positions, after: Positions, parent: number, id: number, parentTurn: number): Limb {
  const [was, will] = [polar(before, parent, id), polar(after, parent, id)];
  const difference = was && will ? will.angle - was.angle : 0;
  const shortest = Math.atan2(Math.sin(difference), Math.cos(difference));
  // A half turn could go either way: go with the parent, so that the branch stays in one piece.
  const turn = Math.PI - Math.abs(shortest) < TINY ? Math.PI * (parentTurn < 0 ? -1 : 1) : shortest;
  const phase = was && will && Math.abs(turn) < TINY ? 'room' : 'settle';
  return { id, parent, angle: (was ?? will)?.angle ?? 0, turn, lengths: [was?.length ?? 0, will?.length ?? 0], phase };
}

/**
 * The way from one set of positions to another. Each edge keeps an angle and a length, and those are what change: so
 * a branch swings as one piece, a new edge grows out of its parent, and no vertex cuts across the drawing.
 */
export function planMotion(
  before: Positions,
  after: Positions,
  edges: readonly Pick<SceneEdge, 'from' | 'to'>[],
): Motion {
  const around = new Map<number, number[]>([...before.keys(), ...after.keys()].map((id) => [id, []]));
  for (const { from, to } of edges) {
    around.get(from)?.push(to);
    around.get(to)?.push(from);
  }
  const ids = [...around.keys()];
  const still = ids.filter((id) => isSamePoint(before.get(id), after.get(id)));
  const lasting = ids.filter((id) => before.has(id) && after.has(id));

  const roots: number[] = [];
  const limbs: Limb[] = [];
  const moving = new Set<number>();
  const reached = new Set<number>();
  const grow = (seeds: readonly number[]): void => {
    const queue = seeds.map((id) => ({ id, turn: 0 }));
    for (const id of seeds) reached.add(id);
    for (const { id: parent, turn } of queue) {
      for (const id of around.get(parent) ?? []) {
        if (reached.has(id)) continue;
        const limb = limbOf(before, after, parent, id, turn);
        // An edge can carry its far end only through scenes in which its near end exists.
        if ((after.has(id) && !after.has(parent)) || (before.has(id) && !before.has(parent))) continue;
        reached.add(id);
        queue.push(limb);
        if (!moving.has(parent) && isSamePoint(before.get(id), after.get(id))) continue;
        moving.add(id);
        limbs.push(limb);
      }
    }
  };
  for (const id of [...still, ...lasting, ...ids]) {
    if (reached.has(id)) continue;
    if (!isSamePoint(before.get(id), after.get(id))) {
      roots.push(id);
      moving.add(id);
    }
    grow([id]);
  }

  const stretches = (phase: Limb['phase']): boolean =>
    limbs.some((limb) => limb.phase === phase && Math.abs(limb.lengths[0] - limb.lengths[1]) > TINY);
  return {
    moving,
    needs: {
      room: roots.length > 0 || stretches('room'),
      swing: limbs.some(({ turn }) => Math.abs(turn) > TINY),
      settle: stretches('settle'),
    },
    poseAt(progress, positions) {
      for (const id of roots) {
        const [from, to] = [before.get(id) ?? after.get(id), after.get(id) ?? before.get(id)];
        if (from && to) positions.set(id, mixPoints(from, to, progress.room));
      }
      for (const { id, parent, angle, turn, lengths, phase } of limbs) {
        const origin = positions.get(parent);
        const [direction, length] = [angle + turn * progress.swing, mix(lengths[0], lengths[1], progress[phase])];
        if (origin)
          positions.set(id, { x: origin.x + length * Math.cos(direction), y: origin.y + length * Math.sin(direction) });
      }
    },
  };
}
