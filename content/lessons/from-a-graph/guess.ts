import type { Frame } from '#core/entries/stories';

/** A picture with a number to guess, and the pictures that answer it. */
export interface GraphGuess {
  readonly asked: Frame;
  readonly label: string;
  readonly options: readonly number[];
  readonly right: number;
  /** The first is shown once the guess is made. If there are more, each has a button with its name. */
  readonly answers: readonly (Frame & { readonly name: string })[];
}
