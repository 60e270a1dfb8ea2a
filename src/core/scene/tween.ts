import {
  boxAround,
  holds,
  isSamePoint,
  joinBoxes,
  mix,
  mixPoints,
  padBox,
  type Box,
  type Point,
} from '#core/grid/drawing';
import { shadowGlyph } from './glyphs';
import { rounded } from './markup';
import { planMotion, type Motion, type Progress } from './motion';
import { UNIT, type Pen } from './pen';
import type { Scene } from './scene';
import { positionsOf, shapesOf, transformOf, type Positions, type Shape } from './shapes';

/** A shape with its part in a move. One that `rides` is a mark of the earlier scene that stays on a swinging branch. */
export interface Actor {
  readonly shape: Shape;
  readonly role: 'stays' | 'enters' | 'leaves' | 'rides';
  /** A free line's earlier points. */
  readonly was?: readonly Point[];
}

export interface Look {
  readonly transform: string | undefined;
  readonly opacity: number;
  readonly points?: readonly Point[];
}

/** What one end of a move shows. `drawn` is the scene less whatever is left to a skeleton. */
export interface Shot {
  readonly scene: Scene;
  readonly camera: Box;
  readonly drawn?: Scene;
}

// Seconds at normal speed.
const DURATIONS = { pan: 0.5, room: 0.4, swing: 1, settle: 0.4, reveal: 0.22 };
const PARTS = ['pan', 'room', 'swing', 'settle', 'reveal'] as const;

const ease = (t: number): number => (t < 0.5 ? 2 * t * t : 1 - 2 * (1 - t) ** 2);

function mixBoxes(from: Box, to: Box, share: number): Box {
  const side = (name: keyof Box): number => mix(from[name], to[name], share);
  return { left: side('left'), top: side('top'), right: side('right'), bottom: side('bottom') };
}

/** Whether two scenes have the same vertices in the same places. */
export function haveSamePlaces(one: Scene, other: Scene): boolean {
  const [real, places] = [one.vertices.filter(({ id }) => id >= 0), positionsOf(other)];
  return (
    real.length === other.vertices.filter(({ id }) => id >= 0).length &&
    real.every((vertex) => isSamePoint(vertex, places.get(vertex.id)))
  );
}

/** The picture at any moment between two scenes. The stage and a film both draw from it. */
export class Tween {
  readonly actors: readonly Actor[];
  readonly motion: Motion;
  readonly seconds: number;
  /** Whether anything happens besides marks fading in. */
  readonly moves: boolean;
  readonly positions: Map<number, Point>;
  camera: Box;
  private readonly progress = { pan: 0, room: 0, swing: 0, settle: 0, reveal: 0 };
  private readonly parts: readonly (typeof PARTS)[number][];
  private readonly ends: readonly [Shot, Shot];
  private readonly before: Positions;
  private readonly isReversed: boolean;
  private readonly widest: Box | undefined;

  constructor(from: Shot, to: Shot, pen: Pen) {
    // Taking a step back plays the step itself backwards.
    this.isReversed =
      !from.scene.isBeforeSwing &&
      (to.scene.vertices.length < from.scene.vertices.length ||
        (!!to.scene.isBeforeSwing && !haveSamePlaces(from.scene, to.scene)));
    const [first, last] = (this.ends = this.isReversed ? [to, from] : [from, to]);
    const [before, after] = [positionsOf(first.scene), positionsOf(last.scene)];
    this.before = before;
    this.motion = planMotion(before, after, [...last.scene.edges, ...first.scene.edges]);
    this.positions = new Map([...before, ...after]);
    this.actors = this.cast(
      [...shapesOf(first.drawn ?? first.scene, pen)],
      [...shapesOf(last.drawn ?? last.scene, pen)],
      pen,
    );
    this.camera = first.camera;

    const draws = this.actors.some(
      ({ shape, role, was }) =>
        was || (role !== 'stays' && shape.layer === 'edge' && shape.anchors.every((id) => id >= 0)),
    );
    const pans = JSON.stringify(first.camera) !== JSON.stringify(last.camera);
    const needs = { ...this.motion.needs, pan: pans, settle: this.motion.needs.settle || draws, reveal: true };
    this.parts = PARTS.filter((part) => needs[part]);
    this.seconds = this.parts.reduce((sum, part) => sum + DURATIONS[part], 0);
    this.moves = this.parts.length > 1;
    this.widest =
      this.motion.pivot !== undefined && last.camera === last.scene.frame ? this.reach(last.camera) : undefined;
  }

  /** Goes to a moment from 0 to 1. Any order will do. */
  seek(moment: number): void {
    let left = (this.isReversed ? 1 - moment : moment) * this.seconds;
    for (const part of PARTS) {
      const length = this.parts.includes(part) ? DURATIONS[part] : 0;
      this.progress[part] = left >= length - 1e-9 && left >= 0 ? 1 : ease(Math.max(0, left / length));
      left -= length;
    }
    const { pan, room, swing, settle } = this.progress;
    this.motion.poseAt(this.progress, this.positions);
    this.camera = mixBoxes(this.ends[0].camera, this.ends[1].camera, pan);
    if (!this.widest) return;
    const { needs } = this.motion;
    const out = Math.min(
      needs.room ? room : Math.min(1, 2.5 * swing),
      needs.settle ? 1 - settle : Math.min(1, 2.5 * (1 - swing)),
    );
    this.camera = mixBoxes(this.camera, this.widest, out);
  }

  /** Whether an actor looks different at different moments. */
  isAnimated({ shape, role, was }: Actor): boolean {
    return role !== 'stays' || was !== undefined || shape.anchors.some((id) => this.motion.moving.has(id));
  }

  lookOf({ shape, role, was }: Actor): Look {
    const { swing, settle, reveal } = this.progress;
    const transform = transformOf(shape, this.positions);
    const lift = Math.sin(Math.PI * swing);
    if (was)
      return { transform, opacity: 1, points: shape.points?.map((point, i) => mixPoints(was[i], point, settle)) };
    if (shape.key.startsWith('shadow')) return { transform, opacity: lift };
    if (shape.layer === 'lifted' && shape.anchors.length === 1)
      return { transform: `${transform} scale(${rounded(1 + 0.22 * lift)})`, opacity: 1 };
    if (role === 'stays') return { transform, opacity: 1 };
    if (role === 'leaves')
      return { transform, opacity: 1 - Math.max(settle * Number(this.parts.includes('settle')), reveal) };
    if (role === 'rides') return this.riding(shape, transform);
    const isNew = shape.anchors.map((id) => id >= 0 && !this.before.has(id));
    return { transform, opacity: reveal, ...(isNew.includes(true) && this.growing(shape, transform, isNew[0])) };
  }

  /** A new edge is drawn out from its old end, and its vertex appears as it arrives. */
  private growing({ layer }: Shape, transform: string | undefined, startsNew: boolean): Partial<Look> {
    const { settle } = this.progress;
    if (layer === 'vertex') return { opacity: settle ** 4 };
    if (layer !== 'edge') return {};
    return {
      opacity: Math.sign(settle),
      transform: `${transform} matrix(${rounded(settle)} 0 0 1 ${startsNew ? rounded((1 - settle) * UNIT) : 0} 0)`,
    };
  }

  /** Writing goes round with its branch and stays upright. The diamond at the pivot shrinks away as its bend straightens. */
  private riding({ rider, anchors }: Shape, transform: string | undefined): Look {
    const { swing, reveal } = this.progress;
    if (!rider) return { transform, opacity: 1 - reveal };
    const [x, y] = [rider.offset.x * UNIT, rider.offset.y * UNIT];
    if (rider.follows === this.motion.pivot && rider.follows === anchors[0])
      return {
        transform: `${transform} translate(${rounded(x * swing)} ${rounded(y * swing)}) scale(${rounded(1 - swing)})`,
        opacity: 1 - swing ** 4,
      };
    const angle = (this.motion.turns.get(rider.follows) ?? 0) * swing;
    const [dx, dy] = [x * Math.cos(angle) - y * Math.sin(angle) - x, x * Math.sin(angle) + y * Math.cos(angle) - y];
    return { transform: `${transform} translate(${rounded(dx)} ${rounded(dy)})`, opacity: 1 - reveal };
  }

  private cast(earlier: readonly Shape[], later: readonly Shape[], pen: Pen): Actor[] {
    const { lifted, pivot } = this.motion;
    const isMark = ({ layer }: Shape): boolean => layer === 'highlight' || layer === 'writing';
    const carriesMarks = this.ends[0].scene.isBeforeSwing && pivot !== undefined;
    const known = new Map(
      earlier.filter((shape) => !(carriesMarks && isMark(shape))).map((shape) => [shape.key, shape]),
    );
    const actors = later.flatMap((shape): Actor[] => {
      const old = known.get(shape.key);
      known.delete(shape.key);
      if (!isMark(shape) && shape.anchors.some((id) => lifted.has(id))) {
        const shadow: Shape = {
          key: `shadow ${shape.key}`,
          layer: 'lifted',
          markup: shadowGlyph(pen),
          anchors: shape.anchors,
        };
        const up: Actor = { shape: { ...shape, layer: 'lifted' }, role: 'stays' };
        return shape.layer === 'vertex' ? [{ shape: shadow, role: 'leaves' }, up] : [up];
      }
      const isReshaped = old?.points && old.markup !== shape.markup && old.points.length === shape.points?.length;
      return [
        {
          shape,
          role: old || (shape.layer === 'edge' && pivot !== undefined) ? 'stays' : 'enters',
          was: isReshaped ? old.points : undefined,
        },
      ];
    });
    // Any other mark that the later scene lacks goes at once, so that none is ever stale.
    const after = positionsOf(this.ends[1].scene);
    const leaving = [...known.values()].filter((shape) => !isMark(shape) && shape.anchors.some((id) => !after.has(id)));
    const riding = carriesMarks ? earlier.filter((shape) => shape.layer === 'highlight' || shape.rider) : [];
    return [
      ...riding.map((shape): Actor => ({ shape: { ...shape, key: `riding ${shape.key}` }, role: 'rides' })),
      ...leaving.map((shape): Actor => ({ shape: { ...shape, attributes: {} }, role: 'leaves' })),
      ...actors,
    ];
  }

  /** The camera grown to hold the whole swing, if that goes outside it. */
  private reach(camera: Box): Box | undefined {
    const boxes = [0, 0.25, 0.5, 0.75, 1].map((swing) => {
      this.motion.poseAt({ room: 1, swing, settle: 0 } satisfies Progress, this.positions);
      return padBox(boxAround([...this.motion.moving].map((id) => this.positions.get(id) as Point)), 0.3);
    });
    const widest = joinBoxes([camera, ...boxes]);
    return holds(camera, widest) ? undefined : widest;
  }
}
