import type { Choices } from '#core/bends/trace';
import type { Format } from '#core/formats/format';
import type { Heading } from '#core/grid/drawing';
import type { Vertex } from '#core/tree/tree';

export type Source =
  | { readonly kind: 'example'; readonly name: string }
  /** A random tree, made from the recipe's seed. */
  | { readonly kind: 'random'; readonly size: number }
  | { readonly kind: 'text'; readonly text: string; readonly format?: Format };

/** Algorithm 1, the linear method, or the reader's own moves. */
export const WAYS = ['paper', 'linear', 'hand'] as const;
export type Way = (typeof WAYS)[number];

/** All that it takes to make a run again. Choices that are left out are the example's own, or the defaults. */
export interface Recipe {
  readonly source: Source;
  readonly choices: Partial<Choices>;
  readonly headings?: readonly (Heading | undefined)[];
  readonly way?: Way;
  /** Where the other two ways start, from `writeDrawing`. */
  readonly drawing?: string;
}

/** A point in a run: after `step` additions and balance steps, and `event` more calls and checks. */
export interface Moment {
  readonly step: number;
  readonly event: number;
}

/** A place where a player can rest. */
export interface Stop {
  /** The steps that have been made. */
  readonly step: number;
  /**
   * After a `step` come its questions, each with its `answer`, and then the `reason` for the next step. The `end` comes
   * after the last step, and gives the verdict.
   */
  readonly kind: 'step' | 'question' | 'answer' | 'reason' | 'end';
  /** Which of the step's questions this is about. */
  readonly question?: number;
}

/** What the reader has asked the player to show. */
export interface RunView extends Moment {
  /** Step through every call and check. */
  readonly detailed: boolean;
  /** Stopped on the reason for the balance step that comes next. */
  readonly atReason: boolean;
  readonly predicts: boolean;
  /** Stopped among the questions that Predict asks after this step. Links do not hold this. */
  readonly asking?: Stop;
  readonly picked: readonly Vertex[];
  /** These two apply at the last step. A certified view stands at the closing stop. */
  readonly certified: boolean;
  readonly tidied: boolean;
}

export const DEFAULT_RECIPE: Recipe = { source: { kind: 'example', name: 'paper' }, choices: {} };
export const FIRST_VIEW: RunView = {
  step: 0,
  event: 0,
  detailed: false,
  atReason: false,
  predicts: false,
  picked: [],
  certified: false,
  tidied: false,
};

/**
 * The choices for a tree that is made in the playground. With the default, which links rely on, most balance steps only
 * straighten the corner that the new leaf has made. Going straight on leaves those that tell something.
 */
export const TELLING_CHOICES: Partial<Choices> = { slots: 'straight' };
