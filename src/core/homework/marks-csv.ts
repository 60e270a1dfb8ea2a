import type { Assignment } from './assignment';
import { notesOn, totalOf, type StudentMarks } from './marking';
import { titlesOf } from './problem-set';

// A spreadsheet would run the first as a formula. It would take the second for a number or a date, and rewrite it.
const FORMULA = /^[\s\p{C}]*[=+\-@＝＋－＠]/u;
const REWRITTEN = /^(0\d+|\d{12,}|\d+([-/.:e]\d+)+)$/i;

function cell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  // Some spreadsheets split at semicolons, tabs or line ends even inside quotes, and the next piece must be no formula either.
  const text = value.replaceAll(/[\t\r\n]/g, ' ').replaceAll(/([;,][ "]*)(?=[=+\-@])/g, "$1'");
  return `"${FORMULA.test(text) || REWRITTEN.test(text) ? "'" : ''}${text.replaceAll('"', '""')}"`;
}

/** A row for each student. The byte order mark tells a spreadsheet that the names are UTF-8. */
export function marksCsv(assignment: Assignment, students: readonly StudentMarks[]): string {
  const titles = titlesOf(assignment);
  const rows = [
    [
      'Student',
      'Mark',
      'Out of',
      ...titles.map((title, i) => `${i + 1}. ${title}`),
      'Tries',
      'Hints',
      'File',
      'Course name',
      'Notes',
    ],
    ...students.map((marked) => [
      marked.student,
      totalOf(marked, 'right'),
      titles.length,
      ...marked.marks.map(({ work }) => (work.tries > 0 ? Number(work.right) : '')),
      totalOf(marked, 'tries'),
      totalOf(marked, 'hints'),
      marked.file,
      marked.course?.name ?? '',
      notesOn(marked).join(' '),
    ]),
  ];
  return `\uFEFF${rows.map((row) => `${row.map(cell).join(',')}\r\n`).join('')}`;
}
