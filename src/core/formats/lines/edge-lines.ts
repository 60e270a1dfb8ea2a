import { GraphBuilder, refuseLine } from '#core/formats/builder';
import { checkName, isCode, isNumeric } from '#core/formats/names';
import { quote } from '#core/tree/refusal';
import { pairsIn } from './pairs';
import { hasMark, isNumber, nameOf, namesOf, phraseOf, splitAt, statementsOf, type Row, type Word } from './words';

/** What only the whole list can tell about one of its lines. */
interface Style {
  /** Whether `a-b` next to another word is an edge and not a name. */
  readonly hyphensJoin: boolean;
  /** Whether the last number of `a -> b 5` is a weight and not part of a name. */
  readonly arrowsWeighted: boolean;
  /** The words that stand alone at one end of an arrow. */
  readonly loneEnds: ReadonlySet<string>;
}

const WEIGHT_NOTE = 'What follows the two ends of an edge was taken as its weight, and ignored.';

export function isHyphenated({ kind, text }: Word): boolean {
  return kind === 'bare' && text.includes('-') && !/^-|-$|:/.test(text);
}

function styleOf(rows: readonly Row[]): Style {
  const names = rows.map(({ words }) => namesOf(words));
  const texts = names.flatMap((row) => row.slice(0, 2)).map(({ text }) => text);
  const parts = texts.flatMap((text) => text.split('-'));
  // In “n-1 n-2” and “n-2 n-3” a whole word recurs. In “1-2 1-3” none does, and all the parts are of one kind.
  const areNames =
    names.every((row) => row.length >= 2 && row.every((word, i) => (i < 2 ? isHyphenated(word) : isNumber(word)))) &&
    (new Set(texts).size < texts.length ||
      (!hasMark(rows[0]?.words ?? [], ',;') &&
        !parts.every(isNumeric) &&
        parts.some((part) => isNumeric(part) || !isCode(part))));
  const arrows = rows.filter(({ words }) => hasMark(words, '-')).map(({ words }) => splitAt(words, '-,;').map(namesOf));
  return {
    hyphensJoin:
      !areNames && names.every((row) => row.every((word, i) => isHyphenated(word) || (i > 0 && isNumber(word)))),
    arrowsWeighted:
      arrows.every((sides) => sides[0].length === 1) &&
      arrows.some((sides) => sides[1].length === 2 && isNumber(sides[1][1])),
    loneEnds: new Set(arrows.flat().flatMap((side) => (side.length === 1 ? [side[0].text] : []))),
  };
}

/** Reads one line at a time, in a style that is fixed for the list. */
export class EdgeLineReader {
  private readonly style: Style;

  constructor(
    sample: readonly Row[],
    private readonly graph: GraphBuilder,
  ) {
    this.style = styleOf(sample);
  }

  /** The walks on a line, each as its names. */
  walksOn(row: Row): string[][] {
    if (hasMark(row.words, '-')) return this.arrowWalks(row);
    if (!hasMark(row.words, '(')) return this.plainWalks(row);
    // With only spaces between them, the pairs may be the names of vertices, as in a grid graph.
    if (row.words.some(({ text }, i) => text === ')' && row.words[i + 1]?.text === '(')) this.graph.isDoubtful = true;
    return pairsIn(row).map((pair) => {
      if (pair.length > 2) this.graph.notes.add(WEIGHT_NOTE);
      return this.names(pair.slice(0, 2), row.line);
    });
  }

  private names(sides: readonly Word[][], line: number): string[] {
    if (sides.some((side) => side.length === 0)) refuseLine(line, 'an edge needs a name at each end.');
    return sides.map((side) => nameOf(side, line, this.graph));
  }

  /** The words before an edge's data, which stands last: `[…]`, `{…}`, `(5)` or `: 5`. */
  private withoutData(words: Word[], line: number): Word[] {
    const last = words.length - 1;
    const start = words.findIndex(
      ({ kind, text }, i) =>
        kind === 'mark' &&
        ('[{'.includes(text) ||
          (text === ':' && i === last - 1 && (isNumber(words[last]) || hasMark(words, '-'))) ||
          (text === '(' && i === last - 2 && isNumber(words[i + 1]))),
    );
    if (start < 0) return words;
    const data = words.slice(start + 1, -1);
    const isClosed = words[start].text === ':' || hasMark([words[last]], ']})');
    const isList =
      words[start].text !== '(' &&
      data.length > 0 &&
      !data.some((word) => /[=:]/.test(word.text) || (data.length === 1 && isNumber(word)));
    if ((start < 2 && !(start === 1 && isHyphenated(words[0]))) || !isClosed || isList || hasMark(data, '-'))
      this.graph.declineUnlessChosen(line, `${quote(phraseOf(words))} is not an edge.`);
    if (data.length > 0 || words[start].text === ':') this.graph.notes.add(WEIGHT_NOTE);
    return words.slice(0, start);
  }

  /** `a -> b -> c`, or several such with commas or only spaces between them. */
  private arrowWalks({ line, words }: Row): string[][] {
    return statementsOf(words, ',;').flatMap((statement) => {
      const sides = splitAt(this.withoutData(statement, line), '-');
      const last = sides[sides.length - 1];
      if (sides.length === 1) refuseLine(line, `${quote(phraseOf(statement))} is not joined to anything.`);
      if (this.style.arrowsWeighted && last.length === 2 && isNumber(last[1])) {
        last.pop();
        this.graph.notes.add(WEIGHT_NOTE);
      }
      if (last.length === 1 && last[0].kind === 'bare' && /^(null|nil|nullptr|none)$/i.test(last[0].text))
        this.graph.declineUnlessChosen(line, 'this is a linked list.');
      if (
        sides.length === 3 &&
        isNumber(sides[1][0]) &&
        sides[1].length === 1 &&
        !isNumber(sides[0][0]) &&
        !isNumber(last[0])
      )
        this.graph.claim = 'plausible'; // The number in “a --5--> b” may be a weight.
      const isTight =
        sides[0].length === 1 &&
        statement.every(({ kind, text, isTight }) => kind !== 'mark' || text !== '-' || isTight);
      const walks: Word[][][] = [[]];
      sides.forEach((side, i) => {
        // In “a->b a->c” the space parts two edges. In “Boston -> New York -> Chicago” it is inside a name.
        const parts =
          i > 0 &&
          side !== last &&
          side.length === 2 &&
          (isTight || side.every(({ text }) => isCode(text)) || side.some(({ text }) => this.style.loneEnds.has(text)));
        walks[walks.length - 1].push(parts ? [side[0]] : side);
        if (parts) walks.push([[side[1]]]);
      });
      return walks.map((walk) => this.names(walk, line));
    });
  }

  /** `a b` or `a-b`, perhaps with a weight, or several such with commas or semicolons between them. */
  private plainWalks({ line, words }: Row): string[][] {
    const { graph, style } = this;
    const byCommas = statementsOf(words, ',;');
    const statements =
      byCommas.every((part) => part.length > 1 || isHyphenated(part[0])) &&
      (style.hyphensJoin || byCommas.every((part) => part.length > 1))
        ? byCommas
        : statementsOf(words, ';');
    return statements.flatMap((statement) => {
      const rest = this.withoutData(statement, line);
      const names = namesOf(rest);
      if (names.length < rest.length && !(rest.length === 3 && hasMark(rest, ',') && hasMark(words, ';')))
        graph.declineUnlessChosen(line, `${quote(phraseOf(statement))} is not an edge.`);
      if (names.length === 0) return [];
      const joins = isHyphenated(names[0]) && (names.length === 1 || style.hyphensJoin);
      const extra = joins ? names.filter((name) => !isHyphenated(name)) : names.slice(2);
      if (!extra.every(isNumber) || (!joins && extra.length > 2 && !graph.isChosen))
        refuseLine(
          line,
          `expected two names and perhaps a weight, but found ${quote(phraseOf(statement))}. Put a name with spaces in quotation marks.`,
        );
      if (extra.length > 0) graph.notes.add(WEIGHT_NOTE);
      if (joins)
        return names
          .filter(isHyphenated)
          .map(({ text }) => text.split('-').map((part) => checkName(part, line, graph)));
      return [
        this.names(
          names.slice(0, 2).map((name) => [name]),
          line,
        ),
      ];
    });
  }
}
