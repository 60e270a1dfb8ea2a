import Papa from 'papaparse';
import { refuseLine, type GraphBuilder } from '#core/formats/builder';
import { columnsOf } from '#core/formats/columns';
import { commonDelimiter, headerDelimiter, maskedLines } from '#core/formats/delimiter';
import { readRecords, type Cells } from '#core/formats/records';
import { isNothing, isNumeric } from '#core/formats/words';
import { checkVertexCount, VERTEX_LIMIT } from '#core/tree/limits';
import { quote } from '#core/tree/refusal';

// Each edge may be listed both ways and each vertex alone, so more rows than this cannot be within the limit.
const MOST_ROWS = 4 * VERTEX_LIMIT;

function rowsOfTable(text: string, delimiter: string): Cells[] {
  // The parser takes a quotation mark as one only when it follows the delimiter at once.
  const tidy =
    delimiter === ' '
      ? text.replace(/[ \t]+/g, ' ').replace(/^ /gm, '')
      : text.replace(new RegExp(`(^|[${delimiter}]) +"`, 'gm'), '$1"');
  const rows: Cells[] = [];
  let [line, offset] = [1, 0];
  Papa.parse<string[]>(tidy, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      const isComment = /^(#|\/\/)/.test(tidy.slice(offset, offset + 2)) && !columnsOf(data);
      if (errors.length > 0 && !isComment)
        refuseLine(line, 'a quotation mark is not closed, or has text right after it.');
      const cells = data.map((cell) => cell.trim());
      if (cells.some(Boolean) && !(isComment && /^(#[\s#]|\/\/|#[^,;\t]*$)/.test(data.join(delimiter))))
        rows.push({ line, cells });
      if (rows.length > MOST_ROWS) checkVertexCount(rows.length);
      for (; offset < meta.cursor; offset++) if (tidy[offset] === '\n') line++;
    },
  });
  return rows;
}

function filled({ cells }: Cells): number {
  return cells.filter(Boolean).length;
}

/** With no header that we know, the first two columns are the ends of an edge. */
function readHeaderless(all: readonly Cells[], graph: GraphBuilder): void {
  let margin = 0;
  while (all.length > 0 && all.every(({ cells }) => !cells[margin])) margin++;
  let rows = all.map(({ line, cells }) => ({ line, cells: cells.slice(margin) }));
  const mentions = new Map<string, number>();
  for (const name of rows.flatMap(({ cells }) => cells.slice(0, 2))) mentions.set(name, (mentions.get(name) ?? 0) + 1);
  const isAlone = ({ cells }: Cells): boolean => cells.slice(0, 2).every((name) => !name || mentions.get(name) === 1);

  if (rows.length > 1 && filled(rows[0]) === 1 && (isAlone(rows[0]) || isNumeric(rows[0].cells[0]))) {
    graph.notes.add(`Line ${rows[0].line}, ${quote(rows[0].cells.join(''))}, was taken as a title and skipped.`);
    rows = rows.slice(1);
  }
  const [first, ...rest] = rows;
  if (
    rest.length > 0 &&
    isAlone(first) &&
    (columnsOf(first.cells, false) ||
      first.cells.some((cell, column) => !isNumeric(cell) && rest.every(({ cells }) => isNumeric(cells[column] ?? ''))))
  ) {
    graph.notes.add(`Line ${first.line} was taken as a header and skipped.`);
    rows = rest;
  }
  if (rows.some((row) => row.cells.slice(2).some(Boolean)))
    graph.notes.add('The first two columns were taken as the ends of each edge, and the others ignored.');
  const isRoot = ({ cells }: Cells): boolean =>
    isNothing(cells[1] ?? '') && (!cells[1] || (mentions.get(cells[1]) === 1 && /^(null|∅)$/i.test(cells[1])));
  readRecords(
    rows.map((row) => (isRoot(row) ? { ...row, cells: row.cells.slice(0, 1) } : row)),
    { kind: 'ends', source: 0, target: 1 },
    graph,
  );
}

export function read(text: string, graph: GraphBuilder): void {
  // Excel names the delimiter on a first line of its own.
  const [hint = '', declared] = /^"?sep=([,;\t|])"?(?=\n)/i.exec(text) ?? [];
  const lines = maskedLines(text.slice(hint.length, 1 << 16));
  const rows = rowsOfTable(
    text.slice(hint.length),
    declared ?? headerDelimiter(lines) ?? commonDelimiter(lines) ?? ',',
  );
  const at = rows.slice(0, 12).findIndex(({ cells }) => columnsOf(cells));
  const columns = at < 0 ? undefined : columnsOf(rows[at].cells);
  if (!columns) return readHeaderless(rows, graph);

  if (at > 0) graph.notes.add(`The header is on line ${rows[at].line}; what stands above it was skipped.`);
  const header = rows[at].cells.join();
  const body = rows.slice(at + 1).filter(({ cells }) => cells.join() !== header);
  const overfull = body.find(({ cells }) => cells.slice(rows[at].cells.length).some(Boolean));
  if (overfull)
    refuseLine(
      overfull.line,
      'this row has more cells than the header. Put a name that holds the delimiter in quotation marks.',
    );
  readRecords(body, columns, graph);
}
