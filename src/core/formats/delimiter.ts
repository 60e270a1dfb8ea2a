import { columnsOf } from './columns';

const DELIMITERS = ['\t', ';', ',', '|'];

/** The lines that carry data, with each quoted stretch reduced to one word, so that no delimiter hides in it. */
export function maskedLines(head: string): string[] {
  return head
    .replace(
      /(?<=^|[\s,;|])"[^"\\]*(?:(?:\\.|"")[^"\\]*)*"/gs,
      (quoted) => /^"([\w .-]*\w[\w .-]*)"$/.exec(quoted.slice(0, 40))?.[1].replace(/\W/g, '') ?? 'q',
    )
    .split('\n')
    .filter((line) => /[^\s,;]/.test(line) && !/^\s*(#|\/\/)/.test(line));
}

/** The delimiter with which one of the first lines is a known header. */
export function headerDelimiter(lines: readonly string[]): string | undefined {
  const first = lines.slice(0, 12);
  const isHeader = (cells: readonly string[]): boolean => columnsOf(cells) !== undefined;
  const byMark = DELIMITERS.find((delimiter) => first.some((line) => isHeader(line.split(delimiter))));
  // Spaces delimit only a table of parents; one of sources and targets is simply an edge list.
  const isSpaced = (line: string): boolean =>
    /^[\w ]*parent[\w ]*$/i.test(line) && isHeader(line.trim().split(/ +/, 3));
  return byMark ?? (first.slice(0, -1).some(isSpaced) ? ' ' : undefined);
}

/** The delimiter that splits nearly every line, if there is one. */
export function commonDelimiter(lines: readonly string[]): string | undefined {
  const splits = (delimiter: string): number =>
    lines.filter((line) => line.split(delimiter).filter((cell) => cell.trim()).length > 1).length;
  const counts = DELIMITERS.map(splits);
  const most = Math.max(...counts);
  return most > 0 && most >= lines.length / 2 ? DELIMITERS[counts.indexOf(most)] : undefined;
}
