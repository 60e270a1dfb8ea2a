import { refuseLine, type GraphBuilder } from '#core/formats/builder';
import {
  firstRows,
  hasMark,
  isNumber,
  namesOf,
  phraseOf,
  rowsOf,
  splitAt,
  type Row,
  type Word,
} from '#core/formats/words';
import { quote } from '#core/tree/refusal';
import { pairsIn } from './pairs';
import { checkCount, preambleOf } from './preamble';

export const SAMPLE_ROWS = 200;

/** What only the whole list can tell about one of its lines. */
interface Style {
  /** Whether `a-b` next to another word is an edge and not a name. */
  readonly hyphensJoin: boolean;
  /** Whether the last number of `a -> b 5` is a weight and not part of a name. */
  readonly arrowsWeighted: boolean;
}

export function isHyphenated({ kind, text }: Word): boolean {
  return kind === 'bare' && text.includes('-') && !text.startsWith('-') && !text.endsWith('-');
}

function styleOf(rows: readonly Row[]): Style {
  const names = rows.map(({ words }) => namesOf(words));
  const twoNamesEach =
    names.every((row) => row.length === 2 && row.every(isHyphenated)) &&
    (rows.length > 1 || !hasMark(rows[0]?.words ?? [], ',;'));
  const arrows = rows.filter(({ words }) => hasMark(words, '-')).map(({ words }) => splitAt(words, '-').map(namesOf));
  return {
    hyphensJoin:
      !twoNamesEach && names.every((row) => row.every((word, i) => isHyphenated(word) || (i === 1 && isNumber(word)))),
    arrowsWeighted:
      arrows.every((sides) => sides[0].length === 1) &&
      arrows.some((sides) => sides[1].length === 2 && isNumber(sides[1][1])),
  };
}

/** The walks that a line with arrows describes: `a -> b -> c`, or several with commas between them. */
function arrowWalks({ line, words }: Row, style: Style, onWeight: () => void): string[][] {
  const statements = splitAt(words, ',;').filter((statement) => statement.length > 0);
  return statements.map((statement) => {
    const sides = splitAt(splitAt(statement, '[{:')[0], '-');
    const last = sides[sides.length - 1];
    if (style.arrowsWeighted && last.length === 2 && isNumber(last[1])) last.pop();
    if (sides.flat().length + sides.length - 1 < statement.length) onWeight();
    if (sides.some((side) => side.length === 0)) refuseLine(line, 'an edge needs a name at each end.');
    if (sides.length === 1)
      refuseLine(line, `${quote(phraseOf(statement))} is not joined to anything. Is this an adjacency list?`);
    return sides.map(phraseOf);
  });
}

function plainWalks({ line, words }: Row, style: Style, onWeight: () => void): string[][] {
  // Other programs write an edge's data after it, in braces.
  const statements = splitAt(splitAt(words, '{')[0], ';')
    .map(namesOf)
    .filter((names) => names.length > 0);
  return statements.flatMap((names) => {
    const joins = isHyphenated(names[0]) && (names.length === 1 || style.hyphensJoin);
    const ends = joins ? names.filter(isHyphenated) : names.slice(0, 2);
    const extra = joins ? names.filter((name) => !isHyphenated(name)) : names.slice(2);
    if (!extra.every(isNumber))
      refuseLine(
        line,
        `expected two names and perhaps a weight, but found ${quote(phraseOf(words))}. Put a name with spaces in quotation marks.`,
      );
    if (extra.length > 0) onWeight();
    return joins ? ends.map(({ text }) => text.split('-')) : [ends.map(({ text }) => text)];
  });
}

/** A first line “n m” that fits the rest of the list exactly is its size, as in programming contests. */
function statesSize(text: string, [first]: readonly Row[]): boolean {
  if (first?.words.length !== 2 || !first.words.every(isNumber)) return false;
  const [n, m] = first.words.map((word) => Number(word.text));
  if (m !== n - 1 || m < 1) return false;
  let rest = -1;
  for (const row of rowsOf(text)) rest += Number(row.line >= first.line);
  return rest === m;
}

export function read(text: string, graph: GraphBuilder): void {
  const sample = firstRows(text, SAMPLE_ROWS);
  const preamble = preambleOf(sample, graph);
  let body = sample.filter(({ line }) => line > preamble.through);
  if (!preamble.count && statesSize(text, body)) {
    graph.notes.add(
      `Line ${body[0].line} was taken as the numbers of vertices and edges. If it is an edge, write it as “${body[0].words.map((word) => word.text).join(' - ')}”.`,
    );
    body = body.slice(1);
  }
  const style = styleOf(body);
  const onWeight = (): unknown =>
    graph.notes.add('What follows the two ends of an edge was taken as its weight, and ignored.');

  for (const row of rowsOf(text)) {
    if (row.line < (body[0]?.line ?? 0)) continue;
    const isArrows = hasMark(row.words, '-');
    const walks =
      !isArrows && hasMark(row.words, '(')
        ? pairsIn(row).map((pair) => {
            if (pair.length > 2) onWeight();
            if (pair.some((side) => side.length === 0)) refuseLine(row.line, 'an edge needs a name at each end.');
            return pair.slice(0, 2).map(phraseOf);
          })
        : (isArrows ? arrowWalks : plainWalks)(row, style, onWeight);
    for (const walk of walks) {
      const vertices = walk.map((name) => graph.named(name));
      for (let i = 1; i < vertices.length; i++) graph.join(vertices[i - 1], vertices[i], row.line);
    }
  }
  checkCount(preamble, graph);
  if (body.length === 1 && body[0].words.length === 2 && body[0].words.every(isHyphenated)) {
    graph.notes.add(
      'The line was read as one edge between two hyphenated names. For two edges, put a comma between them.',
    );
  }
}
