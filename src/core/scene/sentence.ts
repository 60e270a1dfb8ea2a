import { shorten } from '#core/tree/refusal';
import { NONE, type Tree, type Vertex } from '#core/tree/tree';
import { LONGEST_NAME } from './label';
import type { Series, Tone } from './scene';

export interface Span {
  readonly text: string;
  readonly italic?: boolean;
  /** The vertex that this is the name of. */
  readonly vertex?: Vertex;
  readonly tone?: Tone | Series;
}

/** Prose with a little emphasis. It is data and never markup, so a label can be any text. */
export type Sentence = readonly Span[];
type Part = Sentence | string | number;

/** A number with a true minus sign. */
export function numeral(value: number): string {
  return String(value).replace('-', '−');
}

function spansOf(part: Part): Sentence {
  if (typeof part === 'object') return part;
  return [{ text: typeof part === 'number' ? numeral(part) : part }];
}

/** A template tag: say`Add ${name(v)}.` */
export function say(texts: TemplateStringsArray, ...parts: Part[]): Sentence {
  return texts.flatMap((text, i) => [{ text }, ...spansOf(parts[i] ?? '')]).filter(({ text }) => text !== '');
}

export function italic(text: string): Sentence {
  return [{ text, italic: true }];
}

/** Bold, in the tone's colour. */
export function stress(tone: Tone | Series, part: Part): Sentence {
  return spansOf(part).map((span) => ({ ...span, tone }));
}

/** What a vertex is called in words: its label cut short, its number if it has none, and ∅ for a virtual one. */
export function titleOf(tree: Tree, v: Vertex): string {
  return v === NONE ? '∅' : shorten(tree.labels[v], LONGEST_NAME) || `#${v + 1}`;
}

export function namesIn(tree: Tree): (v: Vertex) => Sentence {
  return (v) => [v === NONE ? { text: '∅' } : { text: titleOf(tree, v), italic: true, vertex: v }];
}

/** “a, b and c”. */
export function listOf(parts: readonly Part[], last = ' and '): Sentence {
  const joinBefore = (i: number): string => (i === parts.length - 1 ? last : ', ');
  return parts.flatMap((part, i) => say`${i === 0 ? '' : joinBefore(i)}${part}`);
}

/** “1 bend”, “2 bends”. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${numeral(count)} ${count === 1 ? one : many}`;
}

export function plainText(sentence: Sentence): string {
  return sentence.map(({ text }) => text).join('');
}
