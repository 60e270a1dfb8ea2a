import { LinkKeys, writeKeys } from '#core/links/keys';
import { Refusal } from '#core/tree/refusal';
import { hashOf } from './fingerprint';
import { keysOfSet, problemsOf, readSet, SET_VERSION, sizeOf, type ProblemSet, type SetProblem } from './problem-set';
import { studentKey } from './student-name';

/** Marked tries at each problem. 0 is no limit. */
export const TRIES = [1, 2, 3, 5, 0] as const;

export interface Assignment extends ProblemSet {
  readonly title: string;
  readonly tries: number;
  readonly hints: boolean;
  /** Makes the problems differ from those of another assignment with the same choices. */
  readonly seed: number;
}

export function readAssignment(link: string): Assignment {
  const keys = new LinkKeys(link.slice(link.indexOf('#') + 1).trim(), SET_VERSION);
  const set = readSet(keys);
  if (!set || sizeOf(set) === 0)
    throw new Refusal('link', 'This link names no problems, so it is not an assignment’s.');
  const tries = keys.oneOf('tries', TRIES.map(String));
  const hints = keys.oneOf('hints', ['0', '1']);
  const seed = keys.whole('seed');
  // With defaults, a link that had lost its end would quietly set other problems. The version comes last.
  if (tries === undefined || hints === undefined || seed === undefined || keys.text('v') === undefined)
    throw new Refusal('link', 'This link is broken: its end is missing. Ask for the whole link.');
  return { ...set, title: keys.text('title') ?? '', tries: Number(tries), hints: hints === '1', seed };
}

/** The same assignment always gives the same text, so this is also its name in a hand-in file and in storage. */
export function writeAssignment({ title, tries, hints, seed, ...set }: Assignment): string {
  // Half a surrogate pair cannot be percent-encoded.
  const wholeTitle = title.replace(/\p{Cs}/gu, '\uFFFD');
  return writeKeys({ title: wholeTitle, ...keysOfSet(set), tries, hints: Number(hints), seed }, set.version);
}

export function problemsFor(assignment: Assignment, student: string): Promise<SetProblem[]> {
  const key = studentKey(student, assignment.version);
  return problemsOf(assignment, ({ inSet }) => hashOf(`${inSet} ${assignment.seed} ${key}`));
}
