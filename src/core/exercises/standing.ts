import type { Verdict } from './problem';

/**
 * How a reader stands with one problem. `aided`: unsolved, after a hint or a marked mistake. `shown`: unsolved, and the
 * solution has been seen. `solved` is from before help was recorded.
 */
export const STANDINGS = ['aided', 'shown', 'unaided', 'helped', 'solved'] as const;
export type Standing = (typeof STANDINGS)[number];

export type Happening = 'hint' | 'solution' | Pick<Verdict, 'right' | 'mistake'>;

export function isSolved(standing: Standing | undefined): boolean {
  return standing === 'unaided' || standing === 'helped' || standing === 'solved';
}

/** Unaided means right at the first marked try, with no hint. Once the solution has been seen, nothing counts. */
export function standingAfter(before: Standing | undefined, happening: Happening): Standing | undefined {
  if (isSolved(before) || before === 'shown') return before;
  if (happening === 'solution') return 'shown';
  if (happening === 'hint') return 'aided';
  if (happening.right) return before ? 'helped' : 'unaided';
  return happening.mistake ? 'aided' : before;
}

/** What a lesson's check stands as after a right answer to one of its problems. It never gets worse. */
export function creditFor(check: Standing | undefined, problem: Standing | undefined): Standing | undefined {
  if (check === 'unaided' || problem === 'unaided') return 'unaided';
  return isSolved(problem) ? 'helped' : check;
}
