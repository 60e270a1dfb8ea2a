import type { Choices } from '#core/bends/trace';
import type { Heading } from '#core/grid/drawing';
import type { Vertex } from '#core/tree/tree';
import type { Format } from './format';

export type Source =
  | { readonly kind: 'example'; readonly name: string }
  /** A random tree, made from the recipe's seed. */
  | { readonly kind: 'random'; readonly size: number }
  | { readonly kind: 'text'; readonly text: string; readonly format?: Format };

/** All that it takes to make a run again. Choices that are left out are the example's own, or the defaults. */
export interface Recipe {
  readonly source: Source;
  readonly choices: Partial<Choices>;
  readonly headings?: readonly (Heading | undefined)[];
}

/** A point in a run: after `step` additions and balance steps, and `event` more calls and checks. */
export interface Moment {
  readonly step: number;
  readonly event: number;
}

/** What the reader has asked the player to show. */
export interface RunView extends Moment {
  /** Step through every call and check. */
  readonly detailed: boolean;
  readonly picked: readonly Vertex[];
  /** These two apply at the last step. */
  readonly certified: boolean;
  readonly tidied: boolean;
}

export const DEFAULT_RECIPE: Recipe = { source: { kind: 'example', name: 'paper' }, choices: {} };
export const FIRST_VIEW: RunView = { step: 0, event: 0, detailed: false, picked: [], certified: false, tidied: false };
