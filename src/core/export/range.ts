import type { Storyline } from '#core/story/storyline';
import { Refusal } from '#core/tree/refusal';

export const LONGEST_FILM_SECONDS = 180;

/** Both ends included. */
export type StepRange = readonly [from: number, to: number];

/** The range with an open end closed, or a refusal that says which steps there are. */
export function rangeIn({ last }: Storyline, from = 0, to = last): StepRange {
  if (![from, to].every(Number.isInteger) || from < 0 || from > to || to > last)
    throw new Refusal('option', `The steps should be from 0 to ${last}, the first not after the second.`);
  return [from, to];
}
