import type { Box } from '#core/grid/drawing';
import { mix } from '#core/scene/motion';
import type { Scene } from '#core/scene/scene';
import { Latest } from '#ui/common/latest';
import type { Painter } from './painter';

type Gsap = (typeof import('gsap/gsap-core'))['gsap'];

// Seconds at normal speed.
const LEAD = 0.85;
const DURATIONS = { room: 0.35, swing: 0.7, settle: 0.4, reveal: 0.18 };
// When this many vertices come or go at once, a move would show nothing but blur.
const MOST_CHANGED = 150;

let gsap: Gsap | undefined;
let loading: Promise<void> | undefined;

/** Fetches GSAP. Nothing moves until a reader reaches for a figure, so nothing needs it before then. */
export function prepareMotion(): Promise<void> {
  loading ??= import('gsap/gsap-core').then(
    (module) => {
      gsap = module.gsap;
      // Its frame loop should stop soon after the last move, not two seconds later.
      gsap.config({ autoSleep: 12 });
    },
    // Without it, steps simply cut from one picture to the next.
    () => (loading = undefined),
  );
  return loading;
}

export function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** What the stage is asked to show. */
export interface Target {
  readonly scene: Scene;
  readonly lead?: Scene;
  readonly camera: Box;
  readonly speed: number;
}

export interface StageHooks {
  setCamera(camera: Box): void;
  setMoving(moving: boolean): void;
  /** Whether the reader, with their own zoom, sees this camera's picture from afar. */
  isFar(camera: Box): boolean;
}

/** Times the way to the latest target. A new target takes over from wherever the last one had got to. */
export class Animator {
  private timeline: ReturnType<Gsap['timeline']> | undefined;
  private readonly latest = new Latest();
  private far = false;
  /** The latest scene asked for, which may still be waiting for GSAP. */
  private wanted: Scene;

  constructor(
    private readonly painter: Painter,
    private shown: Target,
    private readonly stage: StageHooks,
  ) {
    this.wanted = shown.scene;
  }

  /** Redraws a picture at rest if the reader has zoomed between near and far. */
  redrawForZoom(): void {
    const far = this.stage.isFar(this.shown.camera);
    if (this.timeline || far === this.far) return;
    this.far = far;
    this.painter.begin(this.shown.scene, { far }).finish();
  }

  async show(target: Target): Promise<void> {
    if (target.scene === this.wanted) return;
    this.wanted = target.scene;
    const isLatest = this.latest.begin();
    const isSmall = Math.abs(target.scene.vertices.length - this.shown.scene.vertices.length) <= MOST_CHANGED;
    const glides = isSmall && Number.isFinite(target.speed) && !prefersStillness();
    this.stage.setMoving(true);
    if (glides && !gsap) await prepareMotion();
    if (!isLatest()) return;

    const interrupts = this.timeline !== undefined;
    this.timeline?.kill();
    if (!glides || !gsap) return this.glide(target, undefined);
    if (!target.lead || interrupts) return this.glide(target, gsap, interrupts ? 1.8 : 1);
    this.painter.begin(target.lead, { far: this.far }).finish();
    this.shown = { ...this.shown, scene: target.lead };
    this.timeline = gsap
      .timeline({ onComplete: () => this.glide(target, gsap) })
      .to({}, { duration: LEAD / target.speed });
  }

  stop(): void {
    this.latest.cancel();
    this.timeline?.kill();
  }

  private glide(target: Target, engine: Gsap | undefined, hurry = 1): void {
    const [from, to] = [this.shown.camera, target.camera];
    const glides = engine !== undefined;
    this.far = this.stage.isFar(to) || (glides && this.far);
    const transition = this.painter.begin(target.scene, {
      glides,
      far: this.far,
      keepsHighlights: glides && this.shown.scene === target.lead,
    });
    const finish = (): void => {
      transition.finish();
      this.shown = target;
      this.timeline = undefined;
      this.stage.setCamera(to);
      this.redrawForZoom();
      this.stage.setMoving(false);
    };
    if (!engine) return finish();

    const pans = JSON.stringify(from) !== JSON.stringify(to);
    const needs = { ...transition.needs, room: transition.needs.room || pans, reveal: true };
    const progress = { room: 0, swing: 0, settle: 0, reveal: 0 };
    const paint = (): void => {
      transition.paint(progress);
      const side = (name: keyof Box): number => mix(from[name], to[name], progress.room);
      const camera = { left: side('left'), top: side('top'), right: side('right'), bottom: side('bottom') };
      this.shown = { ...target, camera };
      if (pans) this.stage.setCamera(camera);
    };
    paint();
    this.timeline = engine.timeline({ onUpdate: paint, onComplete: finish }).timeScale(target.speed * hurry);
    for (const part of ['room', 'swing', 'settle', 'reveal'] as const) {
      if (needs[part]) this.timeline.to(progress, { [part]: 1, duration: DURATIONS[part], ease: 'power2.inOut' });
    }
  }
}
