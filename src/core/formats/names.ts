import { quote } from '#core/tree/refusal';
import { GraphBuilder } from './builder';

export function isNumeric(text: string): boolean {
  return /^[-+]?(\d+([.,]\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text);
}

/** The ways in which people write “no parent”. */
export function isNothing(text: string): boolean {
  return /^(|∅|ø|null|none|nil|nan|n\/?a|-|\\emptyset|\\varnothing|\\n)$/i.test(text);
}

/** A name such as b, 17 or v3, which is never one word of a longer name. */
export function isCode(text: string): boolean {
  return /^(\p{L}{0,4}_?\d+|\p{L}|-\d+)'?$/u.test(text);
}

/** Whether a name that stands in no quotation marks holds a piece of some notation that its reader does not know. */
export function hasLeftoverSyntax(name: string): boolean {
  let depth = 0;
  for (const [bracket] of name.matchAll(/[()]/g)) {
    depth += bracket === '(' ? 1 : -1;
    if (depth < 0) return true;
  }
  return (
    depth > 0 ||
    /[[\]{}=|\\"`“”\u2500-\u257f]|->|<-|--|<\/|[→←↔]|^[':;,.(]|[:;,]$|^\d+\.$|^[&+*<>/~!?^$-]+$/.test(
      name.replace(/^\.(?=\w)/, ''),
    )
  );
}

export function checkName(name: string, line: number | undefined, graph: GraphBuilder): string {
  if (hasLeftoverSyntax(name))
    graph.declineUnlessChosen(
      line,
      `${quote(name)} does not look like a name. If it is one, put it in quotation marks.`,
    );
  return name;
}

/** Whether a first row that shares no name with the others reads as a heading beside them. */
export function looksLikeHeading(first: readonly string[], others: readonly string[]): boolean {
  const words = first.join(' ');
  if (/\b(trees?|graphs?|edges?|list|example|nodes?|vert(ex|ices)|input|data)\b|^(u v|x y|v1 v2|i j)$/i.test(words))
    return true;
  return !first.some(isCode) && others.every(isCode);
}

/** Whether rows of three or more cells begin with hardly anything but 0 and 1, as those of a damaged matrix do. */
export function looksLikeMatrix(rows: readonly (readonly string[])[]): boolean {
  const ends = rows.flatMap((cells) => (cells.length > 2 ? cells.slice(0, 2) : []));
  return ends.length >= 6 && ends.filter((cell) => /^[01](\.0*)?$/.test(cell)).length >= 0.8 * ends.length;
}

/** Whether most lines hold three or more cells that are 0 or 1, whatever names or stray cells stand beside them. */
export function isMostlyBits(text: string): boolean {
  const lines = text.split('\n', 200).filter((line) => /[^\s,;]/.test(line));
  const rows = lines.filter((line) => line.split(/[\s,;|]+/, 200).filter((cell) => /^[01]$/.test(cell)).length > 2);
  return rows.length > 2 && 2 * rows.length > lines.length;
}
