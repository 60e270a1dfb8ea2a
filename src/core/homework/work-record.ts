// Reads one problem's work from a hand-in file or from storage. Nothing in it is trusted.
import { demand, readIndex, readList, readParts, type Claim } from '#core/exercises/claim';
import type { Action, Problem } from '#core/exercises/problem';
import type { Assignment } from './assignment';
import type { SetProblem } from './problem-set';
import { MOST_KEPT, noWorkOn, type Work } from './work';

export interface GradedWork {
  /** Its mark comes from grading the answers again, and it holds only those that could be read. */
  readonly work: Work;
  /** One for each wrong try. */
  readonly mistakes: readonly string[];
  /** Why some or all of the record could not be read. */
  readonly fault?: 'unreadable' | 'another problem';
}

function readAction({ statement }: Problem<unknown>, recorded: unknown): Action {
  const action = readParts(recorded);
  if (action.kind === 'swing') {
    const { pivot, branch, heading } = readParts(action.swing);
    readIndex(heading, 4);
    demand(statement.edges.some(([u, v]) => (u === pivot && v === branch) || (u === branch && v === pivot)));
  } else if (action.kind === 'field') demand(action.value === undefined || Number.isFinite(action.value));
  else if (action.kind === 'vertex') demand(Number.isInteger(action.id));
  else demand(action.kind === 'edge');
  return action as Action;
}

/**
 * Version 1 recorded an answer as the clicks and swings that built it. They are carried out exactly as the student's
 * page carried them out, which includes a swing that was offered on an earlier drawing than the one it was made on.
 */
function claimOfActions(problem: Problem<unknown>, actions: unknown): Claim {
  let answer = problem.blank;
  for (const action of readList(actions, Infinity)) answer = problem.act(answer, readAction(problem, action));
  return problem.claimOf(answer);
}

/** There is none if what was recorded is no answer to this problem. */
function readAnswer(
  problem: Problem<unknown>,
  recorded: unknown,
  version: number,
): { claim: Claim; answer: unknown } | undefined {
  try {
    const claim = version === 1 ? claimOfActions(problem, recorded) : (recorded as Claim);
    return { claim, answer: problem.answerFrom(claim) };
  } catch {
    return undefined;
  }
}

function countIn(value: unknown): number {
  return Number.isSafeInteger(value) && (value as number) > 0 ? (value as number) : 0;
}

/** Grades each recorded try in turn, as far as the assignment's limit on tries allows. */
export function gradeRecord(assignment: Assignment, set: SetProblem, recorded: unknown, version: number): GradedWork {
  const { problem, fingerprint } = set;
  const record: Partial<Record<keyof Work, unknown>> = recorded ?? {};
  if (!Array.isArray(record.checked)) return { work: noWorkOn(set), mistakes: [], fault: 'unreadable' };
  if (version > 1 && record.fingerprint !== fingerprint)
    return { work: noWorkOn(set), mistakes: [], fault: record.checked.length > 0 ? 'another problem' : undefined };

  const allowed = assignment.tries > 0 ? record.checked.slice(0, assignment.tries) : record.checked.slice(-MOST_KEPT);
  const checked: Claim[] = [];
  const mistakes: string[] = [];
  let right = false;
  let fault: GradedWork['fault'];
  for (const one of allowed) {
    const read = readAnswer(problem, one, version);
    if (!read) {
      fault = 'unreadable';
      continue;
    }
    checked.push(read.claim);
    const verdict = problem.grade(read.answer);
    right = verdict.right;
    if (right) break;
    if (verdict.mistake) mistakes.push(verdict.mistake);
  }
  const draft = right ? checked.at(-1) : (readAnswer(problem, record.draft, version)?.claim ?? checked.at(-1));
  const tries = Math.max(countIn(record.tries), record.checked.length);
  return { work: { fingerprint, tries, hints: countIn(record.hints), right, checked, draft }, mistakes, fault };
}

/** Work that this release has stored itself needs no grading, only a look at its shape. */
export function storedWork(set: SetProblem, recorded: unknown): Work {
  const record: Partial<Work> = recorded ?? {};
  const { fingerprint, checked, draft } = record;
  if (fingerprint !== set.fingerprint || !Array.isArray(checked)) return noWorkOn(set);
  return {
    fingerprint,
    tries: countIn(record.tries),
    hints: countIn(record.hints),
    right: record.right === true,
    checked,
    draft,
  };
}
