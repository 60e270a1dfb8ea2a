import type { Box } from '#core/grid/drawing';
import type { Shot } from '#core/motion/move';
import type { Scene } from '#core/scene/scene';
import { Latest } from '#ui/common/latest';
import type { Painter, PlannedMove } from './painter';
import type { Timeline } from './timeline';

type MotionCode = typeof import('./timeline');

// Seconds in which a whole move is got through when another is waiting.
const HURRIED = 0.1;
// When this many vertices come or go at once, a move would show nothing but blur.
const MOST_CHANGED = 150;

let motionCode: MotionCode | undefined;
let loading: Promise<void> | undefined;

/** Fetches GSAP and the geometry of moves, which a page needs only once something may move. */
export function prepareMotion(): Promise<void> {
  loading ??= import('./timeline').then(
    (code) => {
      motionCode = code;
    },
    // Without it, steps simply cut from one picture to the next.
    () => (loading = undefined),
  );
  return loading;
}

export function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

function isSameShot(one: Shot, other: Shot): boolean {
  return one.scene === other.scene && JSON.stringify(one.camera) === JSON.stringify(other.camera);
}

export interface StageHooks {
  setCamera(camera: Box): void;
  setMoving(moving: boolean): void;
  /** The picture has come to this scene, or so nearly that its sentence may be shown. */
  arrive(scene: Scene): void;
  /** What the reader sees of a camera's picture: their own zoom, if they have one. */
  viewOf(camera: Box): Box;
}

interface MoveOnScreen extends PlannedMove {
  readonly timeline: Timeline;
}

/** Takes the picture to the latest target. Every move runs from one scene at rest to another, so it can be paused and scrubbed. */
export class Animator {
  private readonly latest = new Latest();
  private current: MoveOnScreen | undefined;
  private prepared: PlannedMove | undefined;
  private isPaused = false;
  private isScrubbed = false;

  constructor(
    private readonly painter: Painter,
    private shown: Shot,
    private readonly stage: StageHooks,
  ) {}

  /** Draws in full what the reader's own zoom has brought near. */
  redraw(): void {
    this.prepared = undefined;
    if (!this.current) this.painter.show(this.shown.scene, this.stage.viewOf(this.shown.camera));
  }

  /** Plans the move that is likely to come next, since planning is most of the cost of a move's first frame. */
  async prepare(coming: Shot): Promise<void> {
    if (!this.canGlideTo(coming)) return;
    await prepareMotion();
    if (motionCode && !this.current) this.prepared = this.plan(this.shown, coming, motionCode);
  }

  /** A speed of Infinity cuts straight to the target. */
  async show(target: Shot, speed: number): Promise<void> {
    const isLatest = this.latest.begin();
    if (!this.current && isSameShot(target, this.shown)) return this.finish(target);
    const glides = Number.isFinite(speed) && this.canGlideTo(target);
    this.stage.setMoving(true);
    if (glides && !motionCode) await prepareMotion();
    if (!isLatest()) return;
    const code = motionCode;
    const { current } = this;
    if (!glides || !code) return this.cut(target);
    if (!current) return this.glide(target, speed, code);

    // A move that is under way gets to one of its ends first, so that nothing is left in mid-air.
    const leadsTo = (end: Shot): boolean => current.move.moves && code.haveSamePlaces(end.scene, target.scene);
    if (leadsTo(current.to)) return this.play(current, 'forwards', speed, () => this.cut(target));
    if (leadsTo(current.from)) return this.play(current, 'backwards', speed, () => this.cut(target));
    this.play(current, 'forwards', current.timeline.duration() / HURRIED, () => {
      this.shown = current.to;
      this.glide(target, 2 * speed, code);
    });
  }

  /** Holds the picture at a moment, from 0 to 1, between two scenes. */
  async hold(from: Shot, to: Shot, moment: number): Promise<void> {
    this.stop();
    const isLatest = this.latest.begin();
    if (!motionCode) await prepareMotion();
    if (!isLatest()) return;
    if (prefersStillness() || !motionCode) return this.cut(moment < 1 ? from : to);
    const { current } = this;
    const isSame = current?.from.scene === from.scene && current.to.scene === to.scene;
    this.stage.setMoving(true);
    this.isScrubbed = true;
    (isSame ? current : this.begin(from, to, motionCode)).timeline.progress(moment);
  }

  pause(isPaused: boolean): void {
    this.isPaused = isPaused;
    this.current?.timeline.paused(isPaused || this.isScrubbed);
  }

  stop(): void {
    this.latest.cancel();
    this.current?.timeline.pause().eventCallback('onComplete', null).eventCallback('onReverseComplete', null);
  }

  private canGlideTo({ scene }: Shot): boolean {
    return Math.abs(scene.vertices.length - this.shown.scene.vertices.length) <= MOST_CHANGED && !prefersStillness();
  }

  private plan(from: Shot, to: Shot, { Move }: MotionCode): PlannedMove {
    const { prepared } = this;
    if (prepared && isSameShot(prepared.from, from) && isSameShot(prepared.to, to)) return prepared;
    const views = [from, to].map(({ camera }) => this.stage.viewOf(camera));
    return this.painter.plan(from, to, views, Move);
  }

  private begin(from: Shot, to: Shot, code: MotionCode): MoveOnScreen {
    this.current?.timeline.kill();
    const planned = this.plan(from, to, code);
    const timeline = code.timelineOf(planned.move, () => {
      paint();
      this.stage.setCamera(planned.move.camera);
    });
    const paint = this.painter.begin(planned);
    this.prepared = undefined;
    this.current = { ...planned, timeline };
    this.stage.setCamera(planned.move.camera);
    return this.current;
  }

  private glide(target: Shot, speed: number, code: MotionCode): void {
    const current = this.begin(this.shown, target, code);
    if (!current.move.moves) this.stage.arrive(target.scene);
    this.play(current, 'forwards', speed, () => this.cut(target));
  }

  private play({ timeline }: MoveOnScreen, way: 'forwards' | 'backwards', speed: number, onEnd: () => void): void {
    const goesForwards = way === 'forwards';
    this.isScrubbed = false;
    // A timeline that already stands at that end would not report reaching it.
    if (timeline.progress() === Number(goesForwards)) return onEnd();
    timeline.eventCallback('onComplete', goesForwards ? onEnd : null);
    timeline.eventCallback('onReverseComplete', goesForwards ? null : onEnd);
    timeline.timeScale(goesForwards ? speed : -speed).paused(this.isPaused);
  }

  private cut(shot: Shot): void {
    this.current?.timeline.kill();
    this.current = undefined;
    this.painter.show(shot.scene, this.stage.viewOf(shot.camera));
    this.finish(shot);
  }

  private finish(shot: Shot): void {
    this.shown = shot;
    this.stage.setCamera(shot.camera);
    this.stage.setMoving(false);
    this.stage.arrive(shot.scene);
  }
}
