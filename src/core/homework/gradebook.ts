// The teacher's own gradebook, as a course system exports it. One column is filled in, and every other byte stays as it was.
import { decode, encodeLike } from '#core/formats/decode';
import { Refusal } from '#core/tree/refusal';

interface Cell {
  readonly value: string;
  /** Where it stands in the text, quotation marks included. */
  readonly start: number;
  readonly end: number;
}

export interface Gradebook {
  readonly bytes: Uint8Array;
  readonly text: string;
  readonly delimiter: string;
  readonly header: readonly Cell[];
  readonly rows: readonly (readonly Cell[])[];
}

const DELIMITERS = [',', ';', '\t'];

function cellsOf(text: string, from: number, delimiter: string, mostRows = Infinity): Cell[][] {
  const cell = new RegExp(`("[^"]*(?:""[^"]*)*"|[^${delimiter}\\r\\n]*)(${delimiter}|\\r\\n?|\\n|$)`, 'y');
  cell.lastIndex = from;
  const rows: Cell[][] = [[]];
  for (let match = cell.exec(text); match; match = cell.exec(text)) {
    const [, written, ending] = match;
    const value = /^".*"$/s.test(written) ? written.slice(1, -1).replaceAll('""', '"') : written;
    rows[rows.length - 1].push({ value: value.trim(), start: match.index, end: match.index + written.length });
    if (ending === delimiter) continue;
    if (ending === '' || rows.length === mostRows) break;
    rows.push([]);
  }
  return rows.filter((row) => row.some(({ value }) => value !== ''));
}

export function readGradebook(bytes: Uint8Array): Gradebook {
  const { text } = decode(bytes);
  // Excel may name the delimiter on a first line of its own.
  const [hint = '', declared] = /^"?sep=([,;\t])"?\r?\n/i.exec(text) ?? [];
  const scoreOf = (delimiter: string): number => {
    const widths = cellsOf(text, hint.length, delimiter, 5).map(({ length }) => length);
    return Math.min(...widths);
  };
  const delimiter = declared ?? DELIMITERS.toSorted((a, b) => scoreOf(b) - scoreOf(a))[0];
  const [header, ...rows] = cellsOf(text, hint.length, delimiter);
  if (rows.length === 0)
    throw new Refusal(
      'empty',
      'This file is no gradebook, which has a row of headings and then a row for each student.',
    );
  return { bytes, text, delimiter, header, rows };
}

/** The column that seems meant for an assignment with this title. */
export function columnFor({ header }: Gradebook, title: string): number | undefined {
  // Moodle writes “Assignment: Week 1 (Real)”, and Canvas “Week 1 (8841)”.
  const plain = (heading: string): string => heading.replaceAll(/^[^:]*: | \([^()]*\)$/g, '').toLowerCase();
  const wanted = [plain(title.trim()), 'grade'];
  return wanted
    .map((name) => header.findIndex(({ value }) => name !== '' && plain(value) === name))
    .find((column) => column >= 0);
}

/**
 * The file with marks written into some rows, which are given by their index. `column` is the index of a column, or the
 * heading of a new one at the end.
 */
export function filledGradebook(
  book: Gradebook,
  column: number | string,
  marks: ReadonlyMap<number, number>,
): Uint8Array<ArrayBuffer> {
  const { text, delimiter, header, rows } = book;
  const isNew = typeof column === 'string';
  const place = isNew ? rows.reduce((width, { length }) => Math.max(width, length), header.length) : column;
  const pieces: string[] = [];
  let copied = 0;
  function write(row: readonly Cell[], value: string): void {
    const rowEnd = row[row.length - 1].end;
    const { start, end } = row[place] ?? { start: rowEnd, end: rowEnd };
    const padding = delimiter.repeat(Math.max(0, place + 1 - row.length));
    pieces.push(text.slice(copied, start), padding, value);
    copied = end;
  }
  // A heading that began with one of these signs would be run as a formula.
  if (isNew) write(header, `"${column.replace(/^[\s=+\-@]+/, '').replaceAll('"', '""')}"`);
  rows.forEach((row, index) => {
    if (isNew || marks.has(index)) write(row, String(marks.get(index) ?? ''));
  });
  return encodeLike(book.bytes, pieces.join('') + text.slice(copied));
}
