import { refuseLine } from '#core/formats/builder';
import { quote } from '#core/tree/refusal';

export interface Token {
  /** `word` can be a keyword; `string` and `html` never are. */
  readonly kind: 'word' | 'string' | 'html' | 'mark' | 'end';
  readonly text: string;
  readonly line: number;
}

const PATTERN =
  /\s+|\/\/.*|#.*|\/\*[^]*?\*\/|(?<mark>--|->|[{}[\];,=:+])|(?<string>"[^"\\]*(?:\\[^][^"\\]*)*")|(?<word>-?[\w.\u0080-\u009f\u00a1-\uffff]+)/y;

function htmlAt(text: string, start: number): string | undefined {
  for (let i = start, depth = 0; i < text.length; i++) {
    if (text[i] === '<') depth++;
    else if (text[i] === '>' && --depth === 0) return text.slice(start, i + 1);
  }
  return undefined;
}

export function* dotTokens(text: string): Generator<Token, Token> {
  let line = 1;
  for (let offset = 0; offset < text.length;) {
    PATTERN.lastIndex = offset;
    const match = PATTERN.exec(text);
    const source = match?.[0] ?? (text[offset] === '<' ? htmlAt(text, offset) : undefined);
    if (source === undefined)
      refuseLine(
        line,
        `${quote(text[offset])} ${'"</'.includes(text[offset]) ? 'opens something that is never closed' : 'needs quotation marks round its name'}.`,
      );
    const { mark, string, word } = match?.groups ?? {};
    if (!match) yield { kind: 'html', text: source.slice(1, -1), line };
    else if (string)
      yield {
        kind: 'string',
        text: string.slice(1, -1).replace(/\\([^])/g, (escape, next) => {
          if (next === '"') return next;
          return next === '\n' ? '' : escape;
        }),
        line,
      };
    else if (mark || word) yield { kind: mark ? 'mark' : 'word', text: source, line };
    for (let end = source.indexOf('\n'); end >= 0; end = source.indexOf('\n', end + 1)) line++;
    offset += source.length;
  }
  return { kind: 'end', text: 'the end of the text', line };
}
