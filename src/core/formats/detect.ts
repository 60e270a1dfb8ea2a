import { Refusal } from '#core/tree/refusal';
import { commonDelimiter, headerDelimiter, maskedLines } from './delimiter';
import type { Format } from './format';
import { isHyphenated, SAMPLE_ROWS } from './readers/edges';
import { looksLikeGraph6 } from './readers/graph6';
import { preambleOf } from './readers/preamble';
import { firstRows, hasMark, isNothing, isNumber, isNumeric, namesOf, splitAt, type Row } from './words';

/** The format to read, then any other that the same text could well be in. */
type Guess = readonly [Format, Format?];

const HEAD_LENGTH = 1 << 16;

/** A line of words above a Newick tree, or “tree t1 =” before it. */
export const NEWICK_TITLE = /^\s*[^\s([#][^\n(]{0,200}[\n=](?=\s*(\[[^\]]*\]\s*)?\()/;

/** Text that opens with a bracket: `(a, b), (b, c)`, the paper's sequence, or Newick. */
function guessBracketed(body: string): Guess {
  const first = /\(([^(),]*),([^(),]*)\)/.exec(body);
  const isFlat = !/\([^()]*\(/.test(body);
  if (isFlat && first && isNothing(first[2].trim()) && !/^\([^()]*\)\s*;\s*$/.test(body)) return ['sequence'];
  const groups = body.match(/\([^()]*\)/g) ?? [];
  const isPair = (group: string): boolean => {
    const parts = group
      .slice(1, -1)
      .replace(/,\s*\{[^{}]*\}|"[^"]*"|'[^']*'/g, '')
      .split(',');
    return (
      !/:\s*[-\d.]/.test(group.replace(/\{[^{}]*\}/g, '')) &&
      (parts.length <= 2 || parts.slice(2).every((part) => isNumeric(part.trim())))
    );
  };
  if (!isFlat || groups.length === 0 || !groups.every(isPair) || /\)[^\s,;.()[\]{}$#]/.test(body)) return ['newick'];
  return groups.length === 1 && /;\s*$/.test(body) ? ['newick', 'edges'] : ['edges', 'newick'];
}

function guessList(sample: readonly Row[]): Guess {
  const { through } = preambleOf(sample);
  const rows = sample
    .filter(({ line }) => line > through)
    .map(({ words }) => splitAt(words, '{')[0])
    .filter((words) => words.length > 0);
  if (rows.some((words) => hasMark(words, ':') && !hasMark(splitAt(words, ':')[0], '-'))) return ['adjacency'];
  if (
    rows.length > 0 &&
    rows.every(
      ([first, ...rest]) =>
        /.:./.test(first.text) && first.kind === 'bare' && !rest.some(({ text }) => text.includes(':')),
    )
  )
    return ['adjacency'];
  const fansOut = (words: Row['words']): boolean =>
    hasMark(words, '-') && splitAt(splitAt(words, '[')[0], ',;').some((part) => part.length > 0 && !hasMark(part, '-'));
  if (rows.some(fansOut)) return ['adjacency'];

  const plain = rows
    .filter((words) => !hasMark(words, '-(;'))
    .map(namesOf)
    .filter((names) => !names.every(isHyphenated));
  const long = plain.filter((names) => names.length > 2);
  if (long.length === 0) return ['edges'];
  const couldBeWeights = long.every((names) => names.slice(2).every(isNumber));
  const isRegular =
    plain.every((names) => names.length === long[0].length) || plain.some((names) => !isNumber(names[0]));
  if (!couldBeWeights) return ['adjacency'];
  return isRegular
    ? plain.every((names) => names.every(isNumber))
      ? ['edges', 'adjacency']
      : ['edges']
    : ['adjacency', 'edges'];
}

function guessDelimited(lines: readonly string[]): Guess | undefined {
  const delimiter = commonDelimiter(lines);
  if (!delimiter) return undefined;
  const rows = lines.map((line) =>
    line
      .split(delimiter)
      .map((cell) => cell.trim())
      .filter(Boolean),
  );
  const most = (test: (cells: string[]) => boolean): boolean => rows.filter(test).length >= rows.length / 2;
  if (
    most(([first]) => /->|--|→|\s[-–—]\s|^\(|:(\s|$)/.test(first)) ||
    most((cells) => /^[^:]+:[^:]*$/.test(cells.join()) && cells[0].includes(':'))
  )
    return undefined;
  // "a-b, b-c" and "a b; b c" are edges side by side, not cells.
  const isRegular = rows.length > 1 && rows.every((cells) => cells.length === 2);
  if (
    !isRegular &&
    rows.every((cells) => cells.every((cell) => /\S-\S/.test(cell) || (delimiter === ';' && /^\S+ \S+$/.test(cell))))
  )
    return ['edges'];
  const hasNamesBeyond = rows.slice(rows.length > 1 ? 1 : 0).some((cells) => !cells.slice(2).every(isNumeric));
  const isRagged = new Set(rows.filter((cells) => cells.length > 1).map((cells) => cells.length)).size > 1;
  if (delimiter === '|' || rows.every((cells) => cells.length <= 2)) return ['table'];
  return isRagged && (hasNamesBeyond || rows.flat().every(isNumeric)) ? ['adjacency', 'table'] : ['table', 'adjacency'];
}

/** Tells the format from the first part of the content. */
export function guessFormat(text: string): Guess {
  const start = text.search(/\S|$/);
  const isCut = text.length > start + HEAD_LENGTH;
  const head = text.slice(
    start,
    isCut ? Math.max(text.lastIndexOf('\n', start + HEAD_LENGTH), start + HEAD_LENGTH / 2) : undefined,
  );
  if (/^#nexus/i.test(head))
    throw new Refusal('syntax', 'This is a NEXUS file. Paste the Newick tree from its TREES block instead.');
  if (/^<(\?xml|!--|!DOCTYPE|(\w+:)?graphml)/i.test(head)) return ['graphml'];

  const body = head.replace(/^[ \t]*(#|\/\/|%).*|\/\*[^]*?\*\//gm, '').trim();
  if (/^(\{\s*[^\s(]|\[\s*(\{|\[\s*["\d-]|\]))/.test(body)) return ['json'];
  if (/^(strict\s+)?(di)?graph\s*("[^"]*"|[^\s{"]*)\s*\{/i.test(body)) return ['dot'];
  const lines = maskedLines(head);
  if (/^"?sep=.{1,2}$/im.test(head.slice(0, 7)) || headerDelimiter(lines)) return ['table'];
  const bracketed = body.replace(/^(\[[^(][^\]]*\]\s*)+|^\d+\s+|^(\$?\w+\s*=\s*)?[[{$]?\s*/, '');
  if (bracketed.startsWith('(') && !/^\(.*\)\s*\n[^\s(]+[ -]+[^\s(]+$/m.test(bracketed.slice(0, 400)))
    return guessBracketed(bracketed);
  const untitled = body.replace(NEWICK_TITLE, '');
  if (untitled !== body && untitled.endsWith(';') && guessBracketed(untitled)[0] === 'newick') return ['newick'];
  if (/^[^\s,;-]+;$/.test(body) || body.startsWith('[')) return ['newick'];

  const [firstLine] = /^[^\S\n]*[^\s#].*/m.exec(text) ?? [''];
  if (looksLikeGraph6(firstLine.trim()) && body.split('\n').every((line) => !/\S\s+\S|-/.test(line)))
    return /^[A-Za-z]+$/.test(body) ? ['graph6', 'edges'] : ['graph6'];
  return guessDelimited(lines) ?? guessList(firstRows(text, SAMPLE_ROWS));
}
