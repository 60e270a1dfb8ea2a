// How a reader stands with the problem on screen, and what each of their actions does to that.
import { say } from '#core/scene/sentence';
import { quote } from '#core/tree/refusal';
import { unfinished, type Action, type Problem, type Verdict, type View } from './problem';
import { wholeNumberIn } from './typed-number';

export interface Attempt<Answer> {
  readonly answer: Answer;
  /** What stands in each number box, by its id. A text such as “-” is no number yet, but must not be rubbed out. */
  readonly typed: Readonly<Record<string, string>>;
  /** The feedback on this very answer. Any change takes it away. */
  readonly verdict?: Verdict<Answer>;
}

export function attemptAt<Answer>(answer: Answer): Attempt<Answer> {
  return { answer, typed: {} };
}

/** What the reader sees and can act on. A verdict may bring pictures of its own. */
export function viewOf<Answer>(problem: Problem<Answer>, { answer, verdict }: Attempt<Answer>): View {
  const view = problem.view(answer);
  return { ...view, pictures: verdict?.pictures ?? view.pictures };
}

export function afterAction<Answer>(
  problem: Problem<Answer>,
  attempt: Attempt<Answer>,
  action: Action,
): Attempt<Answer> {
  // A move is made on the picture that the reader sees, which may show an earlier stage of the answer.
  const pictured = action.kind === 'field' ? undefined : attempt.verdict?.pictured;
  return { answer: problem.act(pictured ?? attempt.answer, action), typed: attempt.typed };
}

export function afterTyping<Answer>(
  problem: Problem<Answer>,
  attempt: Attempt<Answer>,
  id: string,
  text: string,
): Attempt<Answer> {
  return {
    answer: problem.act(attempt.answer, { kind: 'field', id, value: wholeNumberIn(text) }),
    typed: { ...attempt.typed, [id]: text },
  };
}

export function isNoNumber(text: string): boolean {
  return text.trim() !== '' && wholeNumberIn(text) === undefined;
}

export function checked<Answer>(problem: Problem<Answer>, attempt: Attempt<Answer>): Required<Attempt<Answer>> {
  const stray = Object.values(attempt.typed).find(isNoNumber);
  const verdict =
    stray === undefined
      ? problem.grade(attempt.answer)
      : unfinished(say`${quote(stray.trim())} is not a whole number. Type one such as 2 or −1 in its place.`);
  return { ...attempt, verdict };
}
