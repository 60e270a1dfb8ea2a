// SCORM 1.2 keeps 4,096 characters between visits. Each problem's standing always fits; answers are added while they do.
import { isSameClaim, type Claim } from '#core/exercises/claim';
import type { Assignment } from './assignment';
import { digestOf } from './fingerprint';
import type { SetProblem } from './problem-set';
import type { Work } from './work';
import { gradeRecord, storedWork } from './work-record';

const MOST_CHARACTERS = 4096;
const VERSION = 2;

/** What a course system keeps for one student. */
export interface CourseRecord {
  readonly work: readonly Work[];
  /** The student has handed the work in, finished or not. */
  readonly isHandedIn: boolean;
  /** Counts the changes, which tells the later of two records, and makes each one differ from the last. */
  readonly revision: number;
}

/** A course system hands an old package's data to the one that replaces it, so the data says which problems it is about. */
export function nameOfProblems(problems: readonly { readonly fingerprint: string }[]): string {
  return digestOf(problems.map(({ fingerprint }) => fingerprint));
}

export function writeSuspendData({ work, isHandedIn, revision }: CourseRecord): string {
  // A row is the tries, the hints and the mark. Then, as far as there is room, come the draft and the answers tried.
  const rows: unknown[][] = work.map(({ tries, hints, right }) => [tries, hints, Number(right)]);
  const text = (): string => JSON.stringify([VERSION, nameOfProblems(work), Number(isHandedIn), revision, ...rows]);
  function addIfRoom(row: unknown[], ...parts: unknown[]): void {
    row.push(...parts);
    if (text().length > MOST_CHARACTERS) row.length -= parts.length;
  }
  const open = [...work.keys()].filter((i) => !work[i].right && work[i].draft !== undefined);
  for (const i of open) {
    const { draft, checked } = work[i];
    addIfRoom(rows[i], draft, Number(checked.some((claim) => isSameClaim(claim, draft))));
  }
  for (const i of open.filter((i) => rows[i].length > 3))
    for (const claim of work[i].checked) if (!isSameClaim(claim, work[i].draft)) addIfRoom(rows[i], claim);
  work.forEach(({ right, draft }, i) => right && draft !== undefined && addIfRoom(rows[i], draft, 1));
  return text();
}

type Row = [tries: number, hints: number, right: number, draft?: Claim, wasChecked?: number, ...others: Claim[]];

function workOfRow(set: SetProblem, [tries, hints, right, draft, wasChecked, ...others]: Row): Work {
  const checked = wasChecked ? [...others, draft] : others;
  return storedWork(set, { fingerprint: set.fingerprint, tries, hints, right: right === 1, checked, draft });
}

/** Version 1 did not name its problems, so it is taken for ours only if every answer that it calls right is right here. */
function readVersion1(
  assignment: Assignment,
  problems: readonly SetProblem[],
  rows: readonly Row[],
): Work[] | undefined {
  if (assignment.version !== 1) return undefined;
  const work: Work[] = [];
  for (const [i, [tries, hints, right, draft]] of rows.entries()) {
    const checked = right === 1 && draft ? [draft] : [];
    const graded = gradeRecord(assignment, problems[i], { tries, hints, checked, draft }, 1).work;
    if (checked.length > 0 && !graded.right) return undefined;
    work.push({ ...graded, right: right === 1 });
  }
  return work;
}

/** There is none if the text is damaged, or is about other problems. */
export function readSuspendData(
  text: string,
  assignment: Assignment,
  problems: readonly SetProblem[],
): CourseRecord | undefined {
  try {
    const [version, ...rest] = JSON.parse(text);
    if (version === 1 && rest.length === problems.length) {
      const work = readVersion1(assignment, problems, rest);
      return work && { work, isHandedIn: false, revision: 0 };
    }
    const [name, isHandedIn, revision, ...rows] = rest;
    if (version !== VERSION || name !== nameOfProblems(problems)) return undefined;
    const work = problems.map((set, i) => workOfRow(set, rows[i]));
    return { work, isHandedIn: isHandedIn === 1, revision: Number(revision) || 0 };
  } catch {
    return undefined;
  }
}
