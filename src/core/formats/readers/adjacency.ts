import { refuseLine, type GraphBuilder } from '#core/formats/builder';
import { firstRows, hasMark, namesOf, phraseOf, rowsOf, splitAt, type Row, type Word } from '#core/formats/words';
import { SAMPLE_ROWS } from './edges';
import { checkCount, preambleOf } from './preamble';

/** Splits `a:b` at its colon, which the lexer leaves alone because a name may hold one. */
function withColon(words: readonly Word[]): readonly Word[] {
  const [{ kind, text }, ...rest] = words;
  const colon = text.indexOf(':');
  if (kind !== 'bare' || colon < 1 || hasMark(rest, ':')) return words;
  return [
    { kind, text: text.slice(0, colon) },
    { kind: 'mark', text: ':' },
    { kind, text: text.slice(colon + 1) },
    ...rest,
  ];
}

function entryOf(row: Row, namesHaveSpaces: boolean): string[] {
  const words = withColon(row.words);
  if (!hasMark(words, ':-')) return listIn(words, hasMark(words, ',;'));
  const [head, ...tails] = splitAt(words, ':-');
  if (namesOf(head).length === 0) refuseLine(row.line, 'a list of neighbours must begin with its vertex.');
  if (tails.length > 1 && hasMark(tails.flat(), '['))
    refuseLine(row.line, 'put each vertex and its neighbours on a line of their own.');
  return [
    phraseOf(namesOf(head)),
    ...tails.flatMap((tail) =>
      listIn(tail, namesHaveSpaces || splitAt(tail, ',;').filter((part) => namesOf(part).length > 0).length > 1),
    ),
  ];
}

function listIn(words: readonly Word[], byCommas: boolean): string[] {
  const parts = byCommas ? splitAt(words, ',;').map(namesOf) : namesOf(words).map((word) => [word]);
  return parts.filter((part) => part.length > 0).map(phraseOf);
}

/** A vertex and then its neighbours on each line: `a: b c`, `a -> b, c` or `a b c`. */
export function read(text: string, graph: GraphBuilder): void {
  const sample = firstRows(text, SAMPLE_ROWS);
  const preamble = preambleOf(sample, graph);
  const lists = sample.filter(({ line, words }) => line > preamble.through && hasMark(words, ':-'));
  const namesHaveSpaces = lists.some(({ words }) =>
    splitAt(words, ':-').some(
      (side, i) =>
        (i === 0 || hasMark(side.slice(0, -1), ',')) && splitAt(side, ',').some((part) => namesOf(part).length > 1),
    ),
  );
  for (const row of rowsOf(text)) {
    if (row.line <= preamble.through) continue;
    const [vertex, ...neighbours] = entryOf(row, namesHaveSpaces).map((name) => graph.named(name));
    for (const neighbour of neighbours) graph.join(vertex, neighbour, row.line);
  }
  checkCount(preamble, graph);
}
