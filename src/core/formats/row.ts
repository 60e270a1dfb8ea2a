import { checkVertexCount, VERTEX_LIMIT } from '#core/tree/limits';
import { quote } from '#core/tree/refusal';
import { GraphBuilder, refuseLine } from './builder';
import { isCode, isNumeric } from './names';

/** One flat list, bare or as code writes it: `1 2 3`, `[1, null, 2]` or `parent = c(0, 1, 1)`. */
export interface FlatRow {
  /** What it is assigned to, in lower case. */
  readonly name: string;
  /** Undefined stands for null. */
  readonly items: readonly (string | undefined)[];
}

const OPENING =
  /^(?:input: *)?(?:n *= *\d+[,;\s]+)?(?:([\p{L}_][\p{L}\w <>[\]]{0,40}?) *(?::=|<-|=|:)\s*)?((?:[\w.]{1,20}\()?[[{]|(?:c|list|tuple)?\()?/iu;
const CLOSING = /[\]})]\)?;?(?:,\s*\w+ *= *[\w-]+)*$/;

export function flatRowOf(given: string, graph: GraphBuilder): FlatRow {
  const text = given.replace(/^[ \t]*(#[^,\n]|\/\/).*/gm, '').trim();
  const [opening = '', name = '', bracket] = OPENING.exec(text) ?? [];
  const tail = text.slice(-200);
  const closing = bracket ? (CLOSING.exec(tail)?.[0] ?? refuseLine(undefined, 'The list is not closed.')) : '';
  const body = text.slice(opening.length, text.length - closing.length);
  if (!bracket && /[ ,].*\n|\n.*[ ,]/.test(body.slice(0, 2000).replace(/ +$/gm, '')))
    graph.declineUnlessChosen(undefined, 'This is more than one row.');
  const items = body
    .split(/[\s,]+/, 2 * VERTEX_LIMIT + 3)
    .filter(Boolean)
    .map((item) => {
      if (/^(null|none|nil|nan|n\/?a|undefined|#|∅)$/i.test(item)) return undefined;
      const quoted = /^(['"])([^'"]*)\1$/.exec(item)?.[2];
      if (
        quoted === undefined &&
        !isNumeric(item) &&
        !(isCode(item) || (bracket && name && /^\w+$/.test(item)) || (graph.isChosen && /^[\p{L}\w]+$/u.test(item)))
      )
        refuseLine(undefined, `${quote(item)} is not an entry of a flat list.`);
      return quoted ?? item;
    });
  if (!bracket && !name && items.length < 3) graph.declineUnlessChosen(undefined, 'Two names are an edge.');
  graph.claim = 'possible';
  if (items.length > 2 * VERTEX_LIMIT + 1) checkVertexCount(items.length);
  return { name: name.toLowerCase(), items };
}

export function wholeNumberOf(item: string): number {
  return /^-?\d{1,9}(\.0?)?$/.test(item)
    ? Number(item)
    : refuseLine(undefined, `${quote(item)} is not a whole number.`);
}
