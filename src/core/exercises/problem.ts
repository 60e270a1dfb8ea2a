import type { Swing } from '#core/grid/rearrange';
import type { Scene } from '#core/scene/scene';
import { say, type Sentence } from '#core/scene/sentence';

export const LEVELS = [1, 2, 3] as const;
export type Level = (typeof LEVELS)[number];

/** Something to fill in or press. `id` comes back in the action. */
export type Field =
  | { readonly kind: 'number'; readonly id: string; readonly label: Sentence; readonly value: number | undefined }
  | { readonly kind: 'button'; readonly id: string; readonly label: Sentence }
  /** A row of buttons, of which those at the `chosen` indexes are pressed. The action's value is the index. */
  | {
      readonly kind: 'buttons';
      readonly id: string;
      readonly label: Sentence;
      readonly options: readonly Sentence[];
      readonly chosen?: readonly number[];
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

export interface Verdict {
  readonly right: boolean;
  readonly reason: Sentence;
  /** Shows the reason on the drawing. They should stay pickable if the answer is given by picking. */
  readonly pictures?: readonly Picture[];
}

/** The problem for pen and paper. */
export interface Sheet {
  readonly prompt: Sentence;
  readonly pictures: readonly Picture[];
  /** Leaves grid paper to draw on. */
  readonly needsGrid?: boolean;
}

/** One problem as pure functions of the reader's answer so far. The same object serves the page, print and tests. */
export interface Problem<Answer> {
  readonly prompt: Sentence;
  readonly blank: Answer;
  view(answer: Answer): View;
  act(answer: Answer, action: Action): Answer;
  grade(answer: Answer): Verdict;
  /** From a nudge to nearly the answer. */
  readonly hints: readonly Sentence[];
  readonly solution: Answer;
  /** The solution in a few steps; it must also make sense in a printed key, beside the pictures of `grade(solution)`. */
  readonly worked: readonly Sentence[];
  readonly sheet?: Sheet;
}

/** One kind of exercise: the same level and seed always give the same problem. */
export type ProblemMaker<Answer = unknown> = (level: Level, seed: number) => Problem<Answer>;

export const UNDO: Field = { kind: 'button', id: 'undo', label: say`Undo` };
