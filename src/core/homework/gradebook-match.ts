// Finds each marked student's row in a gradebook. A doubt is never settled by a guess: the student is listed instead.
import type { Gradebook } from './gradebook';
import type { StudentMarks } from './marking';
import { lettersOf } from './student-name';

export interface Matching {
  /** By the index of the row. */
  readonly matched: ReadonlyMap<number, StudentMarks>;
  readonly unmatched: readonly { readonly marked: StudentMarks; readonly reason: string }[];
  /** The students in the gradebook whose cell stays as it was. */
  readonly withoutMark: readonly string[];
}

const NUMBER_HEADING = /\bid\b|number|nummer|numéro|número|matri|login|user|student/i;

/** Spreadsheets drop the zeros before a number, or shield them with an apostrophe. */
function keyOf(name: string): string {
  return lettersOf(name).replace(/^0+(?=\d+$)/, '');
}

/** All the ways in which a row could be named: by a cell, by a name in either order, or by the start of an address. */
function keysOfRow(headings: readonly string[], values: readonly string[]): string[] {
  const names = values.flatMap((value, column) => {
    // A small number is more likely a grade than a student's number.
    if (/^[-\d.,% ]*$/.test(value))
      return NUMBER_HEADING.test(headings[column] ?? '') || /^\d{5,}$/.test(value) ? [value] : [];
    const next = values[column + 1] ?? '';
    const fullNames = /\p{L}/u.test(next) ? [value + next, next + value] : [];
    return [value, value.replace(/@.*/, ''), value.replace(/^(.*),(.*)$/, '$2$1'), ...fullNames];
  });
  const canvasId = values[headings.indexOf('ID')];
  // Moodle's grading worksheet begins each row with “Participant 7301”, in the language of the course.
  const moodleId = /^\D+ (\d+)$/.exec(values[0])?.[1];
  return [...names.map(keyOf), `Canvas ${canvasId}`, `Moodle ${moodleId}`].filter(Boolean);
}

/** What is known of a student, from the surest to the least sure. */
function cluesTo({ course, student }: StudentMarks): string[] {
  return [course ? `${course.system} ${course.id}` : '', keyOf(course?.name ?? ''), keyOf(student)];
}

export function matchStudents({ header, rows }: Gradebook, students: readonly StudentMarks[]): Matching {
  const headings = header.map(({ value }) => value);
  const rowsWithKey = new Map<string, number[]>();
  rows.forEach((row, index) => {
    const values = row.map(({ value }) => value);
    for (const key of new Set(keysOfRow(headings, values)))
      rowsWithKey.set(key, [...(rowsWithKey.get(key) ?? []), index]);
  });

  const unmatched: { marked: StudentMarks; reason: string }[] = [];
  const claims: { marked: StudentMarks; row: number; doubt: number }[] = [];
  for (const marked of students) {
    const found = cluesTo(marked).map((clue) => rowsWithKey.get(clue) ?? []);
    const doubt = found.findIndex(({ length }) => length > 0);
    let candidates = found[doubt] ?? [];
    // A less sure clue may still tell two namesakes apart.
    for (const others of found) {
      const both = candidates.filter((row) => others.includes(row));
      if (both.length > 0) candidates = both;
    }
    if (candidates.length === 1) claims.push({ marked, row: candidates[0], doubt });
    else
      unmatched.push({ marked, reason: candidates.length === 0 ? 'is in no row.' : `fits ${candidates.length} rows.` });
  }

  const matched = new Map<number, StudentMarks>();
  for (const [row, rivals] of Map.groupBy(claims, (claim) => claim.row)) {
    const [surest, next] = rivals.toSorted((a, b) => a.doubt - b.doubt);
    if (next?.doubt !== surest.doubt) matched.set(row, surest.marked);
    for (const { marked } of rivals)
      if (marked !== matched.get(row)) unmatched.push({ marked, reason: 'fits the same row as another file.' });
  }

  const nameColumns = /^(first|vor|prén|nombre|given)/i.test(headings[0]) ? 2 : 1;
  const withoutMark = rows
    .filter((_, index) => !matched.has(index))
    .map((row) =>
      row
        .slice(0, nameColumns)
        .map(({ value }) => value)
        .join(' ')
        .trim(),
    )
    // Canvas puts rows of its own above the students.
    .filter((name) => name !== '' && name !== 'Points Possible');
  return { matched, unmatched, withoutMark };
}
