import type { Scene } from '#core/scene/scene';
import { say, type Sentence } from '#core/scene/sentence';
import type { Problem } from './problem';

export interface Option {
  readonly text: string | Sentence;
  readonly right?: boolean;
  /** Why it is right, or what the slip is. */
  readonly reason: string | Sentence;
}

/** A question of understanding, in which every option gets an answer of its own. */
export function choiceProblem(
  prompt: Sentence,
  options: readonly Option[],
  hint: Sentence,
  scene?: Scene,
): Problem<number | undefined> {
  const solution = options.findIndex(({ right }) => right);
  return {
    prompt,
    blank: undefined,
    view: (answer) => ({
      pictures: scene ? [{ scene }] : [],
      fields: [
        {
          kind: 'buttons',
          id: 'option',
          label: [],
          options: options.map(({ text }) => say`${text}`),
          chosen: answer === undefined ? [] : [answer],
        },
      ],
    }),
    act: (answer, action) => (action.kind === 'field' ? action.value : answer),
    grade: (answer) =>
      answer === undefined
        ? { right: false, reason: say`Choose an answer first.` }
        : { right: !!options[answer].right, reason: say`${options[answer].reason}` },
    hints: [hint],
    solution,
    worked: [say`${options[solution].reason}`],
  };
}
