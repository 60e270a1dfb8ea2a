// GSAP directs a move: which part comes when, for how long and how gently. The core only says where everything is for a
// given progress of each part. Play, Pause, scrubbing and films all use this one timeline.
import { gsap } from 'gsap/gsap-core';
import { PARTS, type Move, type MoveProgress, type Part } from '#core/motion/move';

export { haveSamePlaces, Move } from '#core/motion/move';

export type Timeline = ReturnType<typeof gsap.timeline>;

/** At normal speed. */
const SECONDS: Readonly<Record<Part, number>> = { pan: 0.5, room: 0.4, swing: 1, settle: 0.4, reveal: 0.22 };

// Its frame loop should stop soon after the last move, not two seconds later.
gsap.config({ autoSleep: 12 });

/** A paused timeline with a label for each part of the move. Whenever it is played or moved, the move takes that pose. */
export function timelineOf(move: Move, onPose?: () => void): Timeline {
  // A step back is the step itself, with its parts undone from the last to the first.
  const start = move.isReversed ? 1 : 0;
  const parts = move.isReversed ? move.parts.toReversed() : move.parts;
  // A part that has nothing to do counts as done.
  const progress = Object.fromEntries(PARTS.map((part) => [part, parts.includes(part) ? start : 1])) as MoveProgress;
  const timeline = gsap.timeline({
    paused: true,
    defaults: { ease: 'power1.inOut' },
    onUpdate() {
      move.poseAt(progress);
      onPose?.();
    },
  });
  for (const part of parts) timeline.addLabel(part).to(progress, { [part]: 1 - start, duration: SECONDS[part] }, part);
  move.poseAt(progress);
  return timeline;
}
