import { isSamePoint, mixPoints, type Point } from '#core/grid/drawing';
import type { Positions } from '#core/picture/shapes';
import type { SceneEdge } from '#core/scene/scene';
import { closePairs, stepAside } from './clearance';
import { limbsOf, pivotOf, TINY, type Limb } from './limbs';

/** How far each part of a move has got, from 0 to 1. The parts come one after another. */
export interface Progress {
  /** Edges stretch to make room. */
  room: number;
  /** Edges turn. */
  swing: number;
  /** Edges take their final lengths, and new ones are drawn. */
  settle: number;
}

export interface Motion {
  /** The parts that have anything to do. */
  readonly needs: Readonly<Record<keyof Progress, boolean>>;
  /** The vertices that are ever away from their final place. */
  readonly moving: ReadonlySet<number>;
  /** The vertex round which branches swing, if there is just one. */
  readonly pivot: number | undefined;
  /** The branch that passes over another, when two trade places. */
  readonly lifted: ReadonlySet<number>;
  /** The angle through which the edge into each vertex turns. */
  readonly turns: ReadonlyMap<number, number>;
  /** Whether vertices have to dodge one another, because no way to make room was found. */
  readonly dodges: boolean;
  /** Writes the positions of the moving vertices into `positions`, which must hold all the others. */
  poseAt(progress: Progress, positions: Map<number, Point>): void;
}

/** One way to make room for a swing. */
interface Plan {
  /** Whether the edges that keep their direction, and those that turn, take their new lengths before the swing. */
  readonly stillFirst: boolean;
  readonly turningFirst: boolean;
  /** How much longer the pivot's own edges are while it lasts: those that turn, and those that do not. */
  readonly reach: number;
  readonly retreat: number;
}

const DIRECT: Plan = { stillFirst: true, turningFirst: false, reach: 0, retreat: 0 };
/** The plainest first. */
const PLANS: readonly Plan[] = [0, 0.5, 1, 1.5, 2, 3, 4, 5].flatMap((extra) =>
  (extra === 0 ? [0] : [0, 1, 0.5]).flatMap((share) =>
    [false, true].flatMap((turningFirst) =>
      [true, false].map((stillFirst) => ({
        stillFirst,
        turningFirst,
        reach: extra * share,
        retreat: extra * (1 - share),
      })),
    ),
  ),
);
// How many vertex positions the search may look at. More would hold up the first frame.
const SEARCH_BUDGET = 80_000;

/**
 * Plans the way from one set of positions to another.
 *
 * What changes is each edge's angle and length, and not each vertex's position. So the tree is first hung from the `pivot`,
 * the vertex round which branches swing, and each edge becomes a `Limb` with a length that it `was`, a length that it `will`
 * be and an angle to `turn` through. Placing the limbs from the pivot outwards makes a branch swing as one piece.
 *
 * A swinging branch may hit the rest of the tree. A `Plan` avoids that by giving edges other lengths for the time of the
 * swing: `room` takes them there, and `settle` takes them on to their final lengths. The plans are tried from the plainest
 * on, by posing each at many moments and looking for two vertices that are too close, and the first clear one is taken.
 *
 * Two cases have no clear plan. At degree 4 two branches must trade places, so the smaller is `lifted` over the other. And if
 * the search runs out of plans or of its budget, single vertices step aside as the branch passes, which `dodges` records.
 */
export function planMotion(
  before: Positions,
  after: Positions,
  edges: readonly Pick<SceneEdge, 'from' | 'to'>[],
): Motion {
  const pivot = pivotOf(before, after, edges);
  const { roots, limbs } = limbsOf(before, after, edges, pivot);
  const stalks = limbs.filter(({ parent, id }) => parent === pivot && id >= 0);
  const kept = stalks.find(({ turn }) => turn === 0);

  function lengthDuring({ parent, turn, was, will }: Limb, plan: Plan): number {
    const turns = turn !== 0;
    const hasNewLength = turns ? plan.turningFirst : plan.stillFirst;
    const extraAtPivot = turns ? plan.reach : plan.retreat;
    return (hasNewLength ? will : was) + (parent === pivot ? extraAtPivot : 0);
  }

  function pose(
    plan: Plan,
    some: readonly Limb[],
    { room, swing, settle }: Progress,
    positions: Map<number, Point>,
  ): void {
    for (const id of roots) {
      const from = (before.get(id) ?? after.get(id)) as Point;
      const to = after.get(id) ?? from;
      const { x, y } = mixPoints(from, to, plan.stillFirst ? room : settle);
      // The pivot backs away from the branch that it keeps, so that this branch need not move.
      const back = id === pivot ? plan.retreat * (room - settle) : 0;
      positions.set(id, { x: x - back * Math.cos(kept?.angle ?? 0), y: y - back * Math.sin(kept?.angle ?? 0) });
    }
    for (const limb of some) {
      const { x, y } = positions.get(limb.parent) as Point;
      const during = lengthDuring(limb, plan);
      const length = limb.was + (during - limb.was) * room + (limb.will - during) * settle;
      const direction = limb.angle + limb.turn * swing;
      positions.set(limb.id, { x: x + length * Math.cos(direction), y: y + length * Math.sin(direction) });
    }
  }

  const trial = new Map([...before, ...after]);
  function movingUnder(plan: Plan): Set<number> {
    const moving = new Set<number>();
    for (const [room, swing] of [
      [0, 0],
      [1, 0],
      [1, 0.5],
      [1, 1],
    ]) {
      pose(plan, limbs, { room, swing, settle: 0 }, trial);
      trial.forEach((point, id) => isSamePoint(point, after.get(id) ?? before.get(id)) || moving.add(id));
    }
    return moving;
  }

  let budget = SEARCH_BUDGET;
  /** Tries poses so close together that no two vertices could pass through each other between them. */
  function isClear(plan: Plan): boolean {
    budget -= 4 * after.size;
    if (budget < 0) return false;
    const moving = movingUnder(plan);
    const centre = before.get(pivot ?? NaN) as Point;
    const distanceOf = ({ x, y }: Point): number => Math.hypot(x - centre.x, y - centre.y);
    const radius = Math.max(...[...moving].map((id) => distanceOf(trial.get(id) as Point)));
    const samples = Math.ceil(6 * radius) + 6;
    const movers = limbs.filter(({ id }) => moving.has(id));
    // Only what is within reach can be hit, which keeps a small swing in a large tree quick to plan.
    const near = new Map([...after].filter(([id, point]) => moving.has(id) || distanceOf(point) < radius + 12));
    for (const { parent } of movers) near.set(parent, after.get(parent) as Point);
    return (['swing', 'room', 'settle'] as const).every((part) => {
      for (let i = 1; i <= samples; i++) {
        budget -= near.size;
        pose(plan, movers, { room: 1, swing: Number(part === 'settle'), settle: 0, [part]: i / samples }, near);
        if (budget < 0 || closePairs(near, moving, 0.58, 1).length > 0) return false;
      }
      return true;
    });
  }

  const crossing = stalks.filter(({ turn }) => turn !== 0);
  const crosses = crossing.length === 2 && Math.abs(crossing[0].turn - crossing[1].turn) > TINY;
  const searches = pivot !== undefined && !crosses && before.size === after.size;
  const clear = searches ? PLANS.find(isClear) : undefined;
  const plan = clear ?? DIRECT;
  const moving = movingUnder(plan);
  const movers = limbs.filter(({ id }) => moving.has(id));
  const branchOf = (stalk: Limb): Set<number> =>
    limbs.reduce((ids, { id, parent }) => (ids.has(parent) ? ids.add(id) : ids), new Set([stalk.id]));
  const [lifted = new Set<number>()] = crosses ? crossing.map(branchOf).sort((a, b) => a.size - b.size) : [];
  const rootMoves = roots.some((id) => !isSamePoint(before.get(id) ?? after.get(id), after.get(id) ?? before.get(id)));
  const dodges = searches && !clear;
  return {
    moving,
    pivot,
    lifted,
    dodges,
    turns: new Map(limbs.map(({ id, turn }) => [id, turn])),
    needs: {
      room:
        (rootMoves && plan.stillFirst) || limbs.some((limb) => Math.abs(lengthDuring(limb, plan) - limb.was) > TINY),
      swing: limbs.some(({ turn }) => turn !== 0),
      settle:
        (rootMoves && !plan.stillFirst) || limbs.some((limb) => Math.abs(lengthDuring(limb, plan) - limb.will) > TINY),
    },
    poseAt(progress, positions) {
      pose(plan, movers, progress, positions);
      if (lifted.size > 0) {
        // The lifted branch goes round on a wider arc, so that both can be seen as they cross.
        const { angle, turn } = crossing.find(({ id }) => lifted.has(id)) as Limb;
        const out = 0.55 * Math.sin(Math.PI * progress.swing);
        const direction = angle + turn * progress.swing;
        for (const id of lifted) {
          const { x, y } = positions.get(id) as Point;
          positions.set(id, { x: x + out * Math.cos(direction), y: y + out * Math.sin(direction) });
        }
      }
      if (dodges) stepAside(positions, moving);
    },
  };
}
