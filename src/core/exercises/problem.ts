import type { Swing } from '#core/grid/rearrange';
import type { Scene } from '#core/scene/scene';
import { say, type Sentence } from '#core/scene/sentence';
import type { Edge } from '#core/tree/tree';
import { readChoice, readNumber, readTuple, type Claim } from './claim';

export const LEVELS = [1, 2, 3] as const;
export type Level = (typeof LEVELS)[number];

/** Something to fill in or press. `id` comes back in the action. */
export type Field =
  | {
      readonly kind: 'number';
      readonly id: string;
      readonly label: Sentence;
      readonly value: number | undefined;
      /** A phone must then offer a keyboard that has a minus. */
      readonly mayBeNegative?: boolean;
    }
  | { readonly kind: 'button'; readonly id: string; readonly label: Sentence }
  /** A menu. The value is an index into `options`. */
  | {
      readonly kind: 'menu';
      readonly id: string;
      readonly label: Sentence;
      readonly options: readonly string[];
      readonly value: number | undefined;
    }
  /** A row of buttons, of which those at the `chosen` indexes are pressed. The action's value is the index. */
  | {
      readonly kind: 'buttons';
      readonly id: string;
      readonly label: Sentence;
      readonly options: readonly Sentence[];
      readonly chosen?: readonly number[];
      /** One under the other, for options that are sentences. */
      readonly isList?: boolean;
    };

/** What the reader does. `picture` is the index of the picture that was picked in. */
export type Action =
  | { readonly kind: 'vertex'; readonly picture: number; readonly id: number }
  | { readonly kind: 'edge'; readonly picture: number; readonly from: number; readonly to: number }
  | { readonly kind: 'swing'; readonly swing: Swing }
  | { readonly kind: 'field'; readonly id: string; readonly value: number | undefined };

export interface Picture {
  readonly scene: Scene;
  readonly title?: string;
}

export interface View {
  readonly pictures: readonly Picture[];
  readonly fields?: readonly Field[];
  /** Where the attempt stands, or what to do next. */
  readonly status?: Sentence;
}

export interface Verdict<Answer = never> {
  readonly right: boolean;
  /** For a wrong answer it names the mistake, and does not say what is right. */
  readonly reason: Sentence;
  /** The kind of mistake, in a few words that are the same for every seed. An answer that is only unfinished has none. */
  readonly mistake?: string;
  /** Shows the reason on the drawing. They should stay pickable if the answer is given by picking. */
  readonly pictures?: readonly Picture[];
  /** If the pictures go back to an earlier stage of the answer, this is that stage. A move made on them goes on from it. */
  readonly pictured?: Answer;
}

/** The problem for pen and paper. */
export interface Sheet {
  readonly prompt: Sentence;
  readonly pictures: readonly Picture[];
  /** Set out under the pictures, one to a line. */
  readonly lines?: readonly Sentence[];
  /** Lines to write on, where the answer is an argument. */
  readonly room?: number;
  /** Leaves grid paper to draw on. */
  readonly needsGrid?: boolean;
}

/**
 * All that a problem's answer depends on, with no wording and no coordinates. Handed-in work carries a fingerprint of
 * it, so its parts and their order must not change.
 */
export interface Statement {
  /** The tree or the graph that the problem shows. */
  readonly edges: readonly Edge[];
  readonly [part: string]: Claim;
}

/**
 * One problem as pure functions of the reader's answer so far. The same object serves the page, print and tests.
 * An `Answer` may remember how it was entered, so that the picture follows the reader's hand. Its `Claim` does not.
 */
export interface Problem<Answer> {
  readonly statement: Statement;
  readonly prompt: Sentence;
  readonly blank: Answer;
  view(answer: Answer): View;
  act(answer: Answer, action: Action): Answer;
  grade(answer: Answer): Verdict<Answer>;
  claimOf(answer: Answer): Claim;
  /** An answer that makes this claim, and so gets the same mark. It throws if the claim does not fit the problem. */
  answerFrom(claim: unknown): Answer;
  /** From a nudge to nearly the answer. */
  readonly hints: readonly Sentence[];
  readonly solution: Answer;
  /** The solution in a few steps; it must also make sense in a printed key, beside the pictures of `grade(solution)`. */
  readonly worked: readonly Sentence[];
  readonly sheet?: Sheet;
  readonly closing?: Closing<Answer>;
}

export type Entries = Readonly<Record<string, number | undefined>>;

/** A number to type or, if it has options, a menu. */
export interface Blank {
  readonly id: string;
  readonly label: Sentence;
  readonly options?: readonly string[];
}

/** A question about the reader's own answer, for a problem that a lucky move or two could otherwise solve. */
export interface Closing<Answer> {
  /** It follows “Then”. */
  readonly prompt: Sentence;
  readonly blanks: readonly Blank[];
  /** What is wrong with the entries, given that the answer is right. */
  fault(answer: Answer, entries: readonly number[]): Verdict | undefined;
  readonly solution: readonly number[];
}

/**
 * One kind of exercise. The same arguments always give the same problem. Problems that count for a mark are `varied`:
 * their answers differ so much from seed to seed that a remembered answer seldom passes. Practice seeds and the first
 * version of links have the plain problems.
 */
export type ProblemMaker<Answer = unknown> = (level: Level, seed: number, isVaried?: boolean) => Problem<Answer>;

export const UNDO: Field = { kind: 'button', id: 'undo', label: say`Undo` };

export function slip(mistake: string, reason: Sentence, pictures?: readonly Picture[]): Verdict {
  return { right: false, mistake, reason, pictures };
}

/** Nothing has been marked, so this costs the reader nothing. */
export function unfinished(reason: Sentence): Verdict {
  return { right: false, reason };
}

/** For an answer that is only fields. */
export function actOnEntries(entries: Entries, action: Action): Entries {
  return action.kind === 'field' ? { ...entries, [action.id]: action.value } : entries;
}

/** The entries in the order of their blanks. */
export function claimOfEntries(blanks: readonly Pick<Blank, 'id'>[], entries: Entries): Claim {
  return blanks.map(({ id }) => entries[id] ?? null);
}

export function entriesFrom(blanks: readonly Omit<Blank, 'label'>[], claim: unknown): Entries {
  const values = readTuple(claim, blanks.length);
  return Object.fromEntries(
    blanks.map(({ id, options }, i) => [id, options ? readChoice(values[i], options.length) : readNumber(values[i])]),
  );
}

/** The list with the item added, or taken out if it was there. */
export function toggledIn(items: readonly number[], item: number): number[] {
  return items.includes(item) ? items.filter((other) => other !== item) : [...items, item];
}
