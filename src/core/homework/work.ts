import { attemptAt, checked, type Attempt } from '#core/exercises/attempt';
import { isSameClaim, type Claim } from '#core/exercises/claim';
import type { Problem, Verdict } from '#core/exercises/problem';
import type { Assignment } from './assignment';
import type { SetProblem } from './problem-set';

/** A file keeps no more of one problem's tries than this: the latest ones. */
export const MOST_KEPT = 10;

/** What a student has done on one problem. */
export interface Work {
  /** Of the problem that these are answers to. */
  readonly fingerprint: string;
  /** Marked tries. An unfinished answer is none, and nor is one that has been checked before. */
  readonly tries: number;
  readonly hints: number;
  readonly right: boolean;
  /** The answer of each try. */
  readonly checked: readonly Claim[];
  /** The answer on screen, once the student has begun one. */
  readonly draft?: Claim;
}

export function noWorkOn({ fingerprint }: SetProblem): Work {
  return { fingerprint, tries: 0, hints: 0, right: false, checked: [] };
}

export function isClosed({ tries: limit }: Assignment, { right, tries }: Work): boolean {
  return right || (limit > 0 && tries >= limit);
}

export function wasChecked(work: Work, claim: Claim | undefined): boolean {
  return work.checked.some((earlier) => isSameClaim(earlier, claim));
}

export function afterChange(assignment: Assignment, work: Work, draft: Claim): Work {
  return isClosed(assignment, work) ? work : { ...work, draft };
}

export function afterHint(work: Work): Work {
  return { ...work, hints: work.hints + 1 };
}

export function afterCheck(
  assignment: Assignment,
  work: Work,
  claim: Claim,
  verdict: Pick<Verdict, 'right' | 'mistake'>,
): Work {
  const isUnfinished = !verdict.right && !verdict.mistake;
  if (isClosed(assignment, work) || isUnfinished) return work;
  if (wasChecked(work, claim)) return { ...work, right: verdict.right, draft: claim };
  const latestTries = [...work.checked, claim].slice(-MOST_KEPT);
  return { ...work, tries: work.tries + 1, right: verdict.right, checked: latestTries, draft: claim };
}

/** The answer as the student left it, with its feedback if it has been checked. */
export function resumedAttempt<Answer>(problem: Problem<Answer>, work: Work): Attempt<Answer> {
  try {
    const attempt = attemptAt(problem.answerFrom(work.draft));
    return work.right || wasChecked(work, work.draft) ? checked(problem, attempt) : attempt;
  } catch {
    // There is no draft, or it has been damaged. The tries and the mark are kept apart from it.
    return attemptAt(problem.blank);
  }
}

/** Of two records of one problem, such as two devices hold, the one that has got further. A mark is never given up. */
export function furtherWork(one: Work, other: Work): Work {
  const lead = Number(one.right) - Number(other.right) || one.tries - other.tries;
  const further = lead >= 0 ? one : other;
  const behind = lead >= 0 ? other : one;
  return { ...further, hints: Math.max(one.hints, other.hints), draft: further.draft ?? behind.draft };
}
