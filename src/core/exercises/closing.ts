import { say } from '#core/scene/sentence';
import { readParts } from './claim';
import {
  actOnEntries,
  claimOfEntries,
  entriesFrom,
  unfinished,
  type Closing,
  type Entries,
  type Field,
  type Problem,
} from './problem';

export interface ClosedAnswer<Answer> {
  readonly main: Answer;
  readonly entries: Entries;
}

/** The problem with its closing question as a part of it. */
export function withClosing<Answer>(problem: Problem<Answer>, closing: Closing<Answer>): Problem<ClosedAnswer<Answer>> {
  const { blanks } = closing;
  return {
    statement: problem.statement,
    prompt: say`${problem.prompt} Then ${closing.prompt}`,
    hints: problem.hints,
    worked: problem.worked,
    sheet: problem.sheet,
    blank: { main: problem.blank, entries: {} },
    solution: {
      main: problem.solution,
      entries: Object.fromEntries(blanks.map(({ id }, i) => [id, closing.solution[i]])),
    },
    view({ main, entries }) {
      const view = problem.view(main);
      const fields = blanks.map(({ id, label, options }): Field =>
        options
          ? { kind: 'menu', id, label, options, value: entries[id] }
          : { kind: 'number', id, label, value: entries[id] },
      );
      return { ...view, fields: [...(view.fields ?? []), ...fields] };
    },
    act: ({ main, entries }, action) =>
      action.kind === 'field' && blanks.some(({ id }) => id === action.id)
        ? { main, entries: actOnEntries(entries, action) }
        : { main: problem.act(main, action), entries },
    grade({ main, entries }) {
      const given = blanks.flatMap(({ id }) => entries[id] ?? []);
      if (given.length < blanks.length) return unfinished(say`Before you check: ${closing.prompt}`);
      const { pictured, ...verdict } = problem.grade(main);
      if (verdict.right) return closing.fault(main, given) ?? verdict;
      return { ...verdict, pictured: pictured && { main: pictured, entries } };
    },
    claimOf: ({ main, entries }) => ({ main: problem.claimOf(main), closing: claimOfEntries(blanks, entries) }),
    answerFrom(claim) {
      const parts = readParts(claim);
      return { main: problem.answerFrom(parts.main), entries: entriesFrom(blanks, parts.closing) };
    },
  };
}
