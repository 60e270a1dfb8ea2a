import type { Scene } from '#core/scene/scene';
import { say, type Sentence } from '#core/scene/sentence';
import { readChoice, readNumber, readTuple } from './claim';
import { problemOf, type ProblemName } from './kinds';
import { slip, unfinished, type Problem } from './problem';

/** A question of understanding, in which every option gets an answer of its own. */
export interface ChoiceQuestion {
  readonly prompt: Sentence;
  /** `reason` says why the option is right, or what the slip is. */
  readonly options: readonly { readonly text: string; readonly right?: boolean; readonly reason: string }[];
  readonly hint: Sentence;
  readonly scene?: Scene;
}

interface Explained {
  readonly reason: Sentence;
  readonly scene: Scene;
}

/** A picture with numbers to work out. The first wrong one is named; its `reason` waits for the solution. */
export interface NumbersQuestion {
  readonly prompt: Sentence;
  readonly scene: Scene;
  readonly blanks: readonly {
    readonly label: Sentence;
    readonly value: number;
    readonly reason: Sentence;
    /** Replies to likely wrong values. */
    readonly slips?: Readonly<Record<number, string>>;
  }[];
  readonly solved: Explained;
  readonly hints: readonly Sentence[];
}

/** A lesson's check as plain data, so that a page can hand it to a script. */
export type Check = ProblemName | ChoiceQuestion | NumbersQuestion;

export async function problemOfCheck(check: Check): Promise<Problem<unknown>> {
  if ('kind' in check) return problemOf(check);
  return 'options' in check ? choiceProblem(check) : numbersProblem(check);
}

function numbersProblem({
  prompt,
  scene,
  blanks,
  solved,
  hints,
}: NumbersQuestion): Problem<readonly (number | undefined)[]> {
  const mayBeNegative = blanks.some(({ value }) => value < 0);
  return {
    statement: { edges: [] },
    prompt,
    blank: blanks.map(() => undefined),
    view: (answer) => ({
      pictures: [{ scene }],
      fields: blanks.map(({ label }, i) => ({ kind: 'number', id: String(i), label, value: answer[i], mayBeNegative })),
    }),
    act: (answer, action) => (action.kind === 'field' ? answer.with(Number(action.id), action.value) : answer),
    grade(answer) {
      if (answer.includes(undefined)) return unfinished(say`Fill in all the values.`);
      const wrong = blanks.findIndex(({ value }, i) => answer[i] !== value);
      if (wrong < 0) return { right: true, reason: solved.reason, pictures: [{ scene: solved.scene }] };
      const { label, slips } = blanks[wrong];
      const given = answer[wrong] ?? NaN;
      return slip('gave a wrong value', say`${label}: not ${given}. ${slips?.[given] ?? ''}`);
    },
    claimOf: (answer) => answer.map((value) => value ?? null),
    answerFrom: (claim) => readTuple(claim, blanks.length).map(readNumber),
    hints,
    solution: blanks.map(({ value }) => value),
    worked: blanks.map(({ reason }) => reason),
    sheet: { prompt, pictures: [{ scene }], lines: blanks.map(({ label }) => say`${label}:`) },
  };
}

function choiceProblem({ prompt, options, hint, scene }: ChoiceQuestion): Problem<number | undefined> {
  const solution = options.findIndex(({ right }) => right);
  return {
    statement: { edges: [] },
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
          isList: true,
          chosen: answer === undefined ? [] : [answer],
        },
      ],
    }),
    act: (answer, action) => (action.kind === 'field' ? action.value : answer),
    grade(answer) {
      if (answer === undefined) return unfinished(say`Choose an answer first.`);
      const reason = say`${options[answer].reason}`;
      return options[answer].right ? { right: true, reason } : slip('chose a wrong option', reason);
    },
    claimOf: (answer) => answer ?? null,
    answerFrom: (claim) => readChoice(claim, options.length),
    hints: [hint],
    solution,
    worked: [say`${options[solution].reason}`],
    sheet: { prompt, pictures: scene ? [{ scene }] : [], lines: options.map(({ text }) => say`${text}`) },
  };
}
