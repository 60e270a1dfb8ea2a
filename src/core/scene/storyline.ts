import type { Scene } from './scene';
import type { Sentence } from './sentence';

/** What one step shows and says. */
export interface Frame {
  readonly scene: Scene;
  readonly sentence: Sentence;
  /** Shown for a moment first when the step is reached going forwards: the reason for the move. */
  readonly lead?: Scene;
}

export interface Tick {
  readonly step: number;
  /** A diamond on the timeline rather than a dot. */
  readonly key?: boolean;
}

/** Anything that the player can step through. The screen is a function of the step and of nothing else. */
export interface Storyline {
  readonly last: number;
  /** In order of step. */
  readonly ticks: readonly Tick[];
  frameAt(step: number): Frame;
}

/** `key` puts a diamond on the timeline. */
export type ListedFrame = Frame & { readonly key?: boolean };

/** A storyline whose frames are few enough to list. */
export function storylineOf(frames: readonly ListedFrame[]): Storyline {
  return {
    last: frames.length - 1,
    ticks: frames.map(({ key }, step) => ({ step, key })),
    frameAt: (step) => frames[step],
  };
}
