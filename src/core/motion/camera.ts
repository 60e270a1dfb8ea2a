import { boxAround, holds, padBox, type Box } from '#core/grid/drawing';
import { UNIT } from '#core/picture/pen';
import { LABEL_SIZE } from '#core/scene/label';
import type { Scene } from '#core/scene/scene';

/** The room that a picture has, in pixels. */
export interface Screen {
  readonly width: number;
  readonly height: number;
  /** No label that matters may be smaller. */
  readonly leastLabel: number;
  /** By how much labels may be enlarged, which saves following the work on a tree that nearly fits. */
  readonly enlargement?: number;
  /** The height of the overview, which covers a corner at the bottom. */
  readonly covered?: number;
}

// Grid steps kept clear round the vertices that the sentence names.
const MARGIN = 0.7;
// The camera comes closer once the picture could be this many times as large.
const MOST_SCALE_FORGONE = 1.1;

/** Pixels to a grid step when this box fills the screen. */
export function scaleOf({ left, top, right, bottom }: Box, { width, height }: Screen): number {
  return Math.min(width / (right - left), height / (bottom - top));
}

/** The box grown round its middle to the screen's shape. */
export function filling(box: Box, screen: Screen): Box {
  const scale = scaleOf(box, screen);
  return padBox(
    box,
    (screen.width / scale - (box.right - box.left)) / 2,
    (screen.height / scale - (box.bottom - box.top)) / 2,
  );
}

/** Seen from afar, named vertices are drawn larger than their grid points, and need more room at the rim. */
function withRoomAtRim(box: Box, screen: Screen): Box {
  return padBox(box, Math.max(0, (2 * screen.leastLabel) / scaleOf(box, screen) - MARGIN));
}

/** A screen seldom has the shape of a frame, so a tree can often grow one way for a while without the camera moving. */
function stillSuits(camera: Box, frame: Box, screen: Screen): boolean {
  const seen = padBox(filling(camera, screen), 1e-6);
  return holds(seen, frame) && scaleOf(frame, screen) < MOST_SCALE_FORGONE * scaleOf(camera, screen);
}

/**
 * What to look at. That is the whole frame if its labels are legible so, or if the scene must be seen whole.
 * Otherwise it is a window round the vertices that the sentence names, which stays where it was for as long as they are in it.
 */
export function cameraFor(scene: Scene, screen: Screen, previous?: Box): Box {
  const { frame, labelSize = LABEL_SIZE } = scene;
  const legible = (screen.leastLabel * UNIT) / labelSize;
  const named = scene.vertices.filter((vertex) => vertex.named);
  const enlargement = labelSize < LABEL_SIZE ? 1 : (screen.enlargement ?? 1);
  const isLegibleIn = (box: Box): boolean => scaleOf(box, screen) * enlargement >= legible;
  if (previous && !scene.isWhole && isLegibleIn(previous) && stillSuits(previous, frame, screen)) return previous;
  if (isLegibleIn(frame)) return frame;
  if (named.length === 0) return frame;
  if (scene.isWhole) return withRoomAtRim(frame, screen);

  const { covered = 0 } = screen;
  const close = padBox(boxAround(named), labelSize < LABEL_SIZE ? 0.5 : MARGIN);
  const work = withRoomAtRim(close, screen);
  const scale = Math.min(1.05 * legible, scaleOf(work, { ...screen, height: screen.height - covered }));
  if (scale <= scaleOf(frame, screen)) return frame;
  const needed = { ...work, bottom: work.bottom + covered / scale };
  if (previous && Math.abs(scaleOf(previous, screen) - scale) < 0.01 && holds(previous, needed)) return previous;

  // Centred on the work, but no further outside the frame than that needs.
  const span = (from: number, to: number, least: number, most: number, pixels: number): [number, number] => {
    const size = pixels / scale;
    const first = Math.min(least, from);
    const last = Math.max(most, to);
    const start =
      size >= last - first ? (first + last - size) / 2 : Math.max(first, Math.min((from + to - size) / 2, last - size));
    return [start, start + size];
  };
  const [left, right] = span(needed.left, needed.right, frame.left, frame.right, screen.width);
  const [top, bottom] = span(needed.top, needed.bottom, frame.top, frame.bottom, screen.height);
  return { left, top, right, bottom };
}
