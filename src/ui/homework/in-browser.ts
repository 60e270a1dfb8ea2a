import { writeAssignment, type Assignment } from '#core/homework/assignment';
import type { SetProblem } from '#core/homework/problem-set';
import { studentKey } from '#core/homework/student-name';
import type { Work } from '#core/homework/work';
import { gradeRecord, storedWork } from '#core/homework/work-record';
import { Store } from '#ui/common/store';
import type { Keeper } from './keeper';

interface Sitting {
  readonly assignment: string;
  readonly student: string;
  readonly work: readonly unknown[];
  /** The work is still as version 1 recorded it. Turning that into answers needs the problems, so it waits until they are opened. */
  readonly holdsActions?: boolean;
}

/** The latest comes first. */
const store = new Store<{ sittings: readonly Sitting[] }>({
  name: 'assignments',
  what: 'your answers',
  empty: { sittings: [] },
  migrations: [
    ({ sittings }) => ({ sittings: (sittings as Sitting[]).map((sitting) => ({ ...sitting, holdsActions: true })) }),
  ],
  isValid: ({ sittings }) =>
    Array.isArray(sittings) &&
    sittings.every(
      ({ assignment, student, work }) =>
        typeof assignment === 'string' && typeof student === 'string' && Array.isArray(work),
    ),
  merge(value, older) {
    const isKnown = (old: Sitting): boolean =>
      value.sittings.some(({ assignment, student }) => assignment === old.assignment && student === old.student);
    return { sittings: [...value.sittings, ...older.sittings.filter((old) => !isKnown(old))] };
  },
});

/** Whoever last worked on this assignment here. */
export function lastStudent(assignment: Assignment): string | undefined {
  const link = writeAssignment(assignment);
  return store.load().value.sittings.find((sitting) => sitting.assignment === link)?.student;
}

export function keepInBrowser(assignment: Assignment, student: string, problems: readonly SetProblem[]): Keeper {
  const link = writeAssignment(assignment);
  const key = studentKey(student, assignment.version);
  const isMine = (sitting: Sitting): boolean =>
    sitting.assignment === link && studentKey(sitting.student, assignment.version) === key;

  function workIn(sittings: readonly Sitting[]): Work[] {
    const { work = [], holdsActions } = sittings.find(isMine) ?? {};
    return problems.map((set, i) =>
      holdsActions ? gradeRecord(assignment, set, work[i], 1).work : storedWork(set, work[i]),
    );
  }

  return {
    student,
    load() {
      const { value, warning } = store.load();
      return { value: workIn(value.sittings), warning };
    },
    update(change) {
      const { value, warning } = store.update(({ sittings }) => ({
        sittings: [
          { assignment: link, student, work: change(workIn(sittings)) },
          ...sittings.filter((sitting) => !isMine(sitting)),
        ],
      }));
      return { value: workIn(value.sittings), warning };
    },
  };
}
