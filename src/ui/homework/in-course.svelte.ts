import type { Assignment } from '#core/homework/assignment';
import { CourseVisit, valueIn, type Backup, type Scorm } from '#core/homework/course-visit';
import type { SetProblem } from '#core/homework/problem-set';
import { nameOfProblems } from '#core/homework/suspend-data';
import type { Work } from '#core/homework/work';
import { Store, type Stored } from '#ui/common/store';
import type { Keeper } from './keeper';

/** A course system puts its run-time on a window round ours, or round the one that opened ours. */
function findScorm(from: (Window & { API?: Scorm }) | null): Scorm | undefined {
  if (!from) return undefined;
  try {
    if (from.API) return from.API;
  } catch {
    // A window of another origin may still lie inside one of ours.
  }
  if (from.parent !== from) return findScorm(from.parent);
  return from.opener === from ? undefined : findScorm(from.opener);
}

/** Begins the visit. There is none outside a course system. */
export function enterCourse(): { scorm: Scorm; student: string } | undefined {
  const scorm = findScorm(window);
  if (!scorm || String(scorm.LMSInitialize('')) !== 'true') return undefined;
  return { scorm, student: valueIn(scorm, 'core.student_id') };
}

const backups = new Store<{ copies: Readonly<Record<string, { text: string; isSent: boolean }>> }>({
  name: 'course',
  what: 'your answers',
  empty: { copies: {} },
  migrations: [],
  isValid: ({ copies }) => typeof copies === 'object' && copies !== null,
  merge: (value, older) => ({ copies: { ...older.copies, ...value.copies } }),
});

function backupFor(student: string, problems: readonly SetProblem[]): Backup {
  // Students without an id cannot be told apart, and may share this computer.
  if (student === '') return { read: () => undefined, write: () => {} };
  const key = `${nameOfProblems(problems)} ${student}`;
  return {
    read: () => backups.load().value.copies[key],
    write: (text, isSent) => backups.update(({ copies }) => ({ copies: { ...copies, [key]: { text, isSent } } })),
  };
}

export class CourseKeeper implements Keeper {
  /** What the page says about the course system. */
  status = $state.raw({ isReadOnly: false, isUnsent: false, isComplete: false, score: 0 });
  private readonly visit: CourseVisit;

  constructor(
    scorm: Scorm,
    readonly student: string,
    assignment: Assignment,
    problems: readonly SetProblem[],
  ) {
    this.visit = new CourseVisit(scorm, assignment, problems, backupFor(student, problems), () => navigator.onLine);
    addEventListener('online', () => this.visit.isUnsent && this.sendAgain());
    addEventListener('pagehide', () => this.visit.leave(), { once: true });
    // A page that Back brings out of the browser's memory belongs to a visit that has ended.
    addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
  }

  load(): Stored<readonly Work[]> {
    this.visit.catchUp();
    return this.kept();
  }

  update(change: (work: readonly Work[]) => readonly Work[]): Stored<readonly Work[]> {
    this.visit.update(change);
    return this.kept();
  }

  handIn(): void {
    this.visit.handIn();
    this.kept();
  }

  sendAgain(): void {
    this.visit.sendAgain();
    this.kept();
  }

  private kept(): Stored<readonly Work[]> {
    const { isReadOnly, isUnsent, isComplete, score, startsAfresh, record } = this.visit;
    this.status = { isReadOnly, isUnsent, isComplete, score };
    const warning =
      startsAfresh && record.revision === 0
        ? 'What your course system had kept is not about these problems, so the assignment starts afresh.'
        : undefined;
    return { value: record.work, warning };
  }
}
