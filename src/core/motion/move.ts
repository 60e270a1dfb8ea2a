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
import { shadowGlyph } from '#core/picture/glyphs';
import { rounded } from '#core/picture/markup';
import { UNIT, type Pen } from '#core/picture/pen';
import { positionsOf, shapesOf, transformOf, type Positions, type Shape } from '#core/picture/shapes';
import type { Scene } from '#core/scene/scene';
import { planMotion, type Motion, type Progress } from './plan';

/** A shape and what becomes of it in a move. One that is `carried` is a mark of the earlier scene that stays on a swinging branch. */
export interface MovingShape {
  readonly shape: Shape;
  readonly role: 'stays' | 'enters' | 'leaves' | 'carried';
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

/** In order: the camera moves, edges stretch to make room, branches turn, edges take their final lengths, and marks fade in. */
export const PARTS = ['pan', 'room', 'swing', 'settle', 'reveal'] as const;
export type Part = (typeof PARTS)[number];

/** How far each part has got, from 0 to 1. */
export type MoveProgress = Record<Part, number>;

function mixBoxes(from: Box, to: Box, share: number): Box {
  const side = (name: keyof Box): number => mix(from[name], to[name], share);
  return { left: side('left'), top: side('top'), right: side('right'), bottom: side('bottom') };
}

/** Whether two scenes have the same vertices in the same places. */
export function haveSamePlaces(one: Scene, other: Scene): boolean {
  const real = one.vertices.filter(({ id }) => id >= 0);
  const places = positionsOf(other);
  return (
    real.length === other.vertices.filter(({ id }) => id >= 0).length &&
    real.every((vertex) => isSamePoint(vertex, places.get(vertex.id)))
  );
}

/** The geometry of the way between two scenes, as a function of each part's progress. It knows nothing of time. */
export class Move {
  readonly shapes: readonly MovingShape[];
  readonly motion: Motion;
  /** The parts that have anything to do. */
  readonly parts: readonly Part[];
  /** The move takes a step back, so its parts are those of the step itself, and are to be undone. */
  readonly isReversed: boolean;
  /** Whether anything happens besides marks fading in. */
  readonly moves: boolean;
  readonly positions: Map<number, Point>;
  camera: Box;
  private progress: MoveProgress = { pan: 0, room: 0, swing: 0, settle: 0, reveal: 0 };

  private readonly ends: readonly [Shot, Shot];
  private readonly before: Positions;

  private readonly widest: Box | undefined;

  constructor(from: Shot, to: Shot, pen: Pen) {
    this.isReversed =
      !from.scene.isBeforeSwing &&
      (to.scene.vertices.length < from.scene.vertices.length ||
        (!!to.scene.isBeforeSwing && !haveSamePlaces(from.scene, to.scene)));
    this.ends = this.isReversed ? [to, from] : [from, to];
    const [first, last] = this.ends;
    const before = positionsOf(first.scene);
    const after = positionsOf(last.scene);
    this.before = before;
    this.motion = planMotion(before, after, [...last.scene.edges, ...first.scene.edges]);
    this.positions = new Map([...before, ...after]);
    this.shapes = this.pairShapes(
      [...shapesOf(first.drawn ?? first.scene, pen)],
      [...shapesOf(last.drawn ?? last.scene, pen)],
      pen,
    );
    this.camera = first.camera;

    const draws = this.shapes.some(
      ({ shape, role, was }) =>
        was || (role !== 'stays' && shape.layer === 'edge' && shape.anchors.every((id) => id >= 0)),
    );
    const pans = JSON.stringify(first.camera) !== JSON.stringify(last.camera);
    const needs = { ...this.motion.needs, pan: pans, settle: this.motion.needs.settle || draws, reveal: true };
    this.parts = PARTS.filter((part) => needs[part]);

    this.moves = this.parts.length > 1;
    this.widest =
      this.motion.pivot !== undefined && last.camera === last.scene.frame ? this.reach(last.camera) : undefined;
  }

  /** Sets the positions and the camera. Any order of poses will do. */
  poseAt(progress: MoveProgress): void {
    this.progress = progress;
    const { pan, room, swing, settle } = progress;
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

  /** Whether a shape looks different at different moments. */
  isAnimated({ shape, role, was }: MovingShape): boolean {
    return role !== 'stays' || was !== undefined || shape.anchors.some((id) => this.motion.moving.has(id));
  }

  lookOf({ shape, role, was }: MovingShape): Look {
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
    if (role === 'carried') return this.carried(shape, transform);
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
  private carried({ attachment, anchors }: Shape, transform: string | undefined): Look {
    const { swing, reveal } = this.progress;
    if (!attachment) return { transform, opacity: 1 - reveal };
    const x = attachment.offset.x * UNIT;
    const y = attachment.offset.y * UNIT;
    if (attachment.follows === this.motion.pivot && attachment.follows === anchors[0])
      return {
        transform: `${transform} translate(${rounded(x * swing)} ${rounded(y * swing)}) scale(${rounded(1 - swing)})`,
        opacity: 1 - swing ** 4,
      };
    const angle = (this.motion.turns.get(attachment.follows) ?? 0) * swing;
    const dx = x * Math.cos(angle) - y * Math.sin(angle) - x;
    const dy = x * Math.sin(angle) + y * Math.cos(angle) - y;
    return { transform: `${transform} translate(${rounded(dx)} ${rounded(dy)})`, opacity: 1 - reveal };
  }

  /** Matches the shapes of the two scenes by their keys, and says what becomes of each. */
  private pairShapes(earlier: readonly Shape[], later: readonly Shape[], pen: Pen): MovingShape[] {
    const { lifted, pivot } = this.motion;
    const isMark = ({ layer }: Shape): boolean => layer === 'highlight' || layer === 'writing';
    const carriesMarks = this.ends[0].scene.isBeforeSwing && pivot !== undefined;
    const known = new Map(
      earlier.filter((shape) => !(carriesMarks && isMark(shape))).map((shape) => [shape.key, shape]),
    );
    const shapes = later.flatMap((shape): MovingShape[] => {
      const old = known.get(shape.key);
      known.delete(shape.key);
      if (!isMark(shape) && shape.anchors.some((id) => lifted.has(id))) {
        const shadow: Shape = {
          key: `shadow ${shape.key}`,
          layer: 'lifted',
          markup: shadowGlyph(pen),
          anchors: shape.anchors,
        };
        const up: MovingShape = { shape: { ...shape, layer: 'lifted' }, role: 'stays' };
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
    const carried = carriesMarks ? earlier.filter((shape) => shape.layer === 'highlight' || shape.attachment) : [];
    return [
      ...carried.map((shape): MovingShape => ({ shape: { ...shape, key: `carried ${shape.key}` }, role: 'carried' })),
      ...leaving.map((shape): MovingShape => ({ shape: { ...shape, attributes: {} }, role: 'leaves' })),
      ...shapes,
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
