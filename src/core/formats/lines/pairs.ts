import { refuseLine } from '#core/formats/builder';
import { quote } from '#core/tree/refusal';
import { hasMark, isNumber, phraseOf, splitAt, type Row, type Word } from './words';

/** The parts of each `(a, b)` on a line. A third part can only be a weight. */
export function pairsIn({ line, words }: Row): Word[][][] {
  const [before, ...groups] = splitAt(words, '(');
  const refuseStray = (stray: readonly Word[]): void => {
    // "S =" may open the list, and a full stop may close it.
    const names = stray.filter(({ kind, text }) => kind !== 'mark' && !/^[.$]+$/.test(text));
    if (names.length > 0 && !(stray === before && names.length <= 3 && /=$/.test(names[names.length - 1].text)))
      refuseLine(line, `${quote(phraseOf(names))} stands outside the brackets.`);
  };
  refuseStray(before);
  return groups.map((group) => {
    const [inside, ...after] = splitAt(group, ')');
    if (after.length !== 1) refuseLine(line, 'the brackets do not match.');
    refuseStray(after[0]);
    const [ends, data] = splitAt(inside, '{');
    const parts = hasMark(ends, ',') ? splitAt(ends, ',').slice(0, data ? 2 : undefined) : ends.map((word) => [word]);
    if (
      parts.length < 2 ||
      parts.length > 3 ||
      !parts.slice(2).every((part) => part.length === 1 && isNumber(part[0]))
    ) {
      refuseLine(line, `expected a pair such as (a, b), but found ${quote(`(${phraseOf(inside)})`)}.`);
    }
    return parts;
  });
}
