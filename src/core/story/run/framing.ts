// The part of the grid that each step of a run shows: the tree so far, in a frame that changes as seldom as it can.
import { holds, joinBoxes, type Box } from '#core/grid/drawing';
import type { Run } from '#core/grid/run';
import { frameAround } from '#core/scene/tree-scene';

// In grid steps. With less, the first few vertices would be drawn far larger than the rest.
const LEAST_WIDTH = 3.6;
const LEAST_HEIGHT = 2.8;
/** A tree is given this share of its size to grow into, so that its frame does not widen at every step. */
const ROOM_TO_GROW = 0.17;
/** A frame is drawn in again once it is this many times as wide or as high as the tree needs. */
const MOST_LOOSENESS = 1.35;
const MOST_LOOSENESS_IN_SWING = 1.15;

const widthOf = ({ left, right }: Box): number => right - left;
const heightOf = ({ top, bottom }: Box): number => bottom - top;

/** The frame for a drawing that will not change any more. */
export function snugFrame(box: Box): Box {
  return frameAround(box, LEAST_WIDTH, LEAST_HEIGHT);
}

/** Only a side that the tree has outgrown moves, and it goes a little further than it must. */
function widened(before: Box, box: Box): Box {
  const needed = frameAround(box);
  const across = Math.round(ROOM_TO_GROW * widthOf(box));
  const down = Math.round(ROOM_TO_GROW * heightOf(box));
  return {
    left: needed.left < before.left ? needed.left - across : before.left,
    top: needed.top < before.top ? needed.top - down : before.top,
    right: needed.right > before.right ? needed.right + across : before.right,
    bottom: needed.bottom > before.bottom ? needed.bottom + down : before.bottom,
  };
}

function isLoose(frame: Box, snug: Box, most: number): boolean {
  return widthOf(frame) > most * widthOf(snug) || heightOf(frame) > most * heightOf(snug);
}

function frameAfterAddition(before: Box, box: Box): Box {
  const frame = holds(before, frameAround(box)) ? before : widened(before, box);
  return isLoose(frame, snugFrame(box), MOST_LOOSENESS) ? snugFrame(box) : frame;
}

/** A swing has to be seen from where it starts to where it ends, which takes room enough without any to grow into. */
function frameAfterSwing(before: Box, from: Box, to: Box): Box {
  const both = joinBoxes([from, to]);
  const snug = snugFrame(both);
  return holds(before, frameAround(both)) && !isLoose(before, snug, MOST_LOOSENESS_IN_SWING) ? before : snug;
}

const framesOfRuns = new WeakMap<Run, readonly Box[]>();

/** One for each step. A frame depends only on the steps so far, so it gives nothing away to a reader who predicts. */
export function framesOf(run: Run): readonly Box[] {
  const known = framesOfRuns.get(run);
  if (known) return known;
  const { boxes } = run.layout;
  const frames = [snugFrame(boxes[0])];
  for (const [i, { kind }] of run.trace.steps.entries()) {
    if (kind === 'add') frames.push(frameAfterAddition(frames[i], boxes[i + 1]));
    else frames.push(frameAfterSwing(frames[i], boxes[i], boxes[i + 1]));
  }
  framesOfRuns.set(run, frames);
  return frames;
}
