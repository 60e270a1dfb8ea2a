import { areaOf, holds, padBox, type Box, type Point } from '#core/grid/drawing';
import { cameraFor, filling, scaleOf, type Screen } from '#core/motion/camera';
import { UNIT } from '#core/picture/pen';
import type { Scene } from '#core/scene/scene';
import { panned, zoomed } from './pan-zoom';

// The enlargements are those of shapes.css.
const READING = { leastLabel: 12.2, enlargement: 38 / 31 };
const PRESENTING = { leastLabel: 24.2, enlargement: 42 / 31 };

export type CameraMode = 'whole' | 'steady' | 'follow';

/** What a stage looks at: where the scenes aim it, unless the reader has zoomed for themselves. */
export class Camera {
  isPresented = $state(false);
  private size = $state.raw<{ width: number; height: number; isPhone: boolean }>();
  /** Unknown until the stage has been laid out. */
  readonly screen: Screen | undefined = $derived.by(() => {
    if (!this.size) return undefined;
    const { width, height, isPhone } = this.size;
    // A phone is read from close by, so its labels need no enlarging.
    return { width, height, ...(this.isPresented && !isPhone ? PRESENTING : READING) };
  });
  /** Where the latest scene wants it, and where a move has got it to. */
  aim: Box;
  now: Box;
  closeUp = $state.raw<Box>();
  frame: Box;

  constructor(first: Box) {
    this.aim = $state.raw(first);
    this.now = $state.raw(first);
    this.frame = $state.raw(first);
  }

  get view(): Box {
    return this.closeUp ?? this.now;
  }

  /** Whether it is aimed at a part of the tree only. */
  get isFollowing(): boolean {
    const seen = this.screen ? filling(this.aim, this.screen) : this.aim;
    return !holds(padBox(seen, 1e-6), this.frame);
  }

  get overviewHeight(): number {
    return Math.round(Math.min(100, (this.screen?.height ?? 0) / 5));
  }

  /** The size, in SVG units, of lettering that is just legible once the camera has come to rest. */
  get legibleSize(): number {
    return this.screen ? (this.screen.leastLabel * UNIT) / scaleOf(this.closeUp ?? this.aim, this.screen) : 0;
  }

  /** Measures the stage whenever its size changes. Returns the way to stop. */
  watch(svg: SVGSVGElement): () => void {
    const observer = new ResizeObserver(() => {
      const { width, height } = svg.getBoundingClientRect();
      if (width * height > 0) this.size = { width, height, isPhone: innerWidth < 900 };
    });
    observer.observe(svg);
    return () => observer.disconnect();
  }

  /** `steady` stays where it is for as long as the scenes fit, and `follow` keeps to the vertices that are named. */
  aimFor(scene: Scene, mode: CameraMode): Box {
    const { aim, screen } = this;
    const { frame } = scene;
    if (mode === 'follow' && screen) return cameraFor(scene, { ...screen, covered: this.overviewHeight + 8 }, aim);
    const stillFits = holds(padBox(aim, 1e-6), frame) && areaOf(aim) < 2.2 * areaOf(frame);
    return mode === 'steady' && stillFits ? aim : frame;
  }

  aimAt(scene: Scene, mode: CameraMode): Box {
    this.aim = this.aimFor(scene, mode);
    this.frame = scene.frame;
    return this.aim;
  }

  /** All that the reader sees when the scenes aim at this box. */
  seen(aim: Box): Box {
    return this.screen ? filling(this.closeUp ?? aim, this.screen) : aim;
  }

  moveTo(box: Box): void {
    if (!holds(box, this.now) || !holds(this.now, box)) this.now = box;
  }

  zoom(factor: number, about?: Point): void {
    this.closeUp = zoomed(this.view, this.isFollowing ? this.frame : this.now, factor, about);
    if (!this.closeUp) this.fit();
  }

  pan(dx: number, dy: number): void {
    if (this.closeUp || this.isFollowing) this.closeUp = panned(this.view, dx, dy);
  }

  fit(): void {
    this.closeUp = this.isFollowing ? this.frame : undefined;
  }
}
