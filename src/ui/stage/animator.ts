import type { Box } from '#core/grid/drawing';
import { mix } from '#core/scene/motion';
import type { Scene } from '#core/scene/scene';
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

export interface Cue {
  readonly scene: Scene;
  readonly lead?: Scene;
  readonly camera: Box;
  readonly speed: number;
}

/** What the director needs of the stage. */
export interface House {
  look(camera: Box): void;
  setMoving(moving: boolean): void;
  /** Whether the reader, with their own zoom, sees this camera's picture from afar. */
  isFar(camera: Box): boolean;
}

/** Times the way to the latest cue. A new cue takes over from wherever the last one had got to. */
export class Director {
  private timeline: ReturnType<Gsap['timeline']> | undefined;
  private requests = 0;
  private far = false;
  /** The latest scene asked for, which may still be waiting for GSAP. */
  private wanted: Scene;

  constructor(
    private readonly painter: Painter,
    private shown: Cue,
    private readonly house: House,
  ) {
    this.wanted = shown.scene;
  }

  /** Redraws a picture at rest if the reader has zoomed between near and far. */
  refocus(): void {
    const far = this.house.isFar(this.shown.camera);
    if (this.timeline || far === this.far) return;
    this.far = far;
    this.painter.begin(this.shown.scene, { far }).finish();
  }

  async show(cue: Cue): Promise<void> {
    if (cue.scene === this.wanted) return;
    this.wanted = cue.scene;
    const request = ++this.requests;
    const isSmall = Math.abs(cue.scene.vertices.length - this.shown.scene.vertices.length) <= MOST_CHANGED;
    const glides = isSmall && Number.isFinite(cue.speed) && !prefersStillness();
    this.house.setMoving(true);
    if (glides && !gsap) await prepareMotion();
    if (request !== this.requests) return;

    const wasHasty = this.timeline !== undefined;
    this.timeline?.kill();
    if (!glides || !gsap) return this.glide(cue, undefined);
    if (!cue.lead || wasHasty) return this.glide(cue, gsap, wasHasty ? 1.8 : 1);
    this.painter.begin(cue.lead, { far: this.far }).finish();
    this.shown = { ...this.shown, scene: cue.lead };
    this.timeline = gsap.timeline({ onComplete: () => this.glide(cue, gsap) }).to({}, { duration: LEAD / cue.speed });
  }

  stop(): void {
    this.requests++;
    this.timeline?.kill();
  }

  private glide(cue: Cue, engine: Gsap | undefined, hurry = 1): void {
    const [from, to] = [this.shown.camera, cue.camera];
    const glides = engine !== undefined;
    this.far = this.house.isFar(to) || (glides && this.far);
    const passage = this.painter.begin(cue.scene, {
      glides,
      far: this.far,
      keepsHighlights: glides && this.shown.scene === cue.lead,
    });
    const finish = (): void => {
      passage.finish();
      this.shown = cue;
      this.timeline = undefined;
      this.house.look(to);
      this.refocus();
      this.house.setMoving(false);
    };
    if (!engine) return finish();

    const pans = JSON.stringify(from) !== JSON.stringify(to);
    const needs = { ...passage.needs, room: passage.needs.room || pans, reveal: true };
    const progress = { room: 0, swing: 0, settle: 0, reveal: 0 };
    const paint = (): void => {
      passage.paint(progress);
      const side = (name: keyof Box): number => mix(from[name], to[name], progress.room);
      const camera = { left: side('left'), top: side('top'), right: side('right'), bottom: side('bottom') };
      this.shown = { ...cue, camera };
      if (pans) this.house.look(camera);
    };
    paint();
    this.timeline = engine.timeline({ onUpdate: paint, onComplete: finish }).timeScale(cue.speed * hurry);
    for (const part of ['room', 'swing', 'settle', 'reveal'] as const) {
      if (needs[part]) this.timeline.to(progress, { [part]: 1, duration: DURATIONS[part], ease: 'power2.inOut' });
    }
  }
}
