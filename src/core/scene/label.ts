import { shorten } from '#core/tree/refusal';

/** In SVG units, of which a grid step has 100. */
export const LABEL_SIZE = 31;
export const LONGEST_NAME = 42;
const LONGEST_LINE = 14;
// A label leaves room for a stub of each edge.
const WIDEST_LABEL = 76;
const TALLEST_LABEL = 40;
const LETTER_WIDTH = 0.52;

/** East Asian letters and emoji are about twice as wide as Latin ones, and capitals a third wider. */
function widthOf(text: string): number {
  return [...text].reduce((sum, letter) => {
    if (letter > '\u2e7f') return sum + 2;
    return sum + (/[A-ZÀ-Þmw]/.test(letter) ? 1.35 : 1);
  }, 0);
}

export interface Label {
  readonly lines: readonly string[];
  readonly size: number;
  /** Of the longest line, in SVG units. */
  readonly width: number;
}

function wrap(text: string, most: number): string[] {
  const lines = [''];
  // A line breaks after a space or a mark if it can, and otherwise anywhere.
  for (const word of text.split(/(?<=[\s_.,/-])/)) {
    const pieces = [...word.trimEnd()].length > most ? [...word] : [word];
    for (const piece of pieces) {
      if (lines[lines.length - 1] && [...(lines[lines.length - 1] + piece).trimEnd()].length > most) lines.push('');
      lines[lines.length - 1] += piece;
    }
  }
  return lines.map((line) => line.trim());
}

/** A name in as few lines, and as large, as fits between two grid points. */
export function labelFor(name: string): Label {
  const text = shorten(name, LONGEST_NAME);
  const sized = (lines: readonly string[]): Label => {
    const letters = LETTER_WIDTH * Math.max(1, ...lines.map(widthOf));
    const size = Math.floor(Math.min(LABEL_SIZE, WIDEST_LABEL / letters, TALLEST_LABEL / lines.length));
    return { lines, size, width: letters * size };
  };
  if (text.length <= 4) return sized([text]);
  const longestWord = Math.max(...text.split(/(?<=[\s_.,/-])/).map((word) => [...word].length));
  return [Math.min(longestWord, LONGEST_LINE), 8, 11, LONGEST_LINE]
    .filter((most) => most >= Math.min(longestWord, LONGEST_LINE))
    .map((most) => sized(wrap(text, most)))
    .reduce((best, label) => (label.size > best.size ? label : best));
}

const smallestSizes = new WeakMap<readonly string[], number>();

export function smallestLabelSize(names: readonly string[]): number {
  const size =
    smallestSizes.get(names) ??
    names.reduce((least, name) => (name.length > 2 ? Math.min(least, labelFor(name).size) : least), LABEL_SIZE);
  smallestSizes.set(names, size);
  return size;
}
