import { lineAt, refuseLine, type GraphBuilder } from '#core/formats/builder';
import { NEWICK_TITLE } from '#core/formats/detect';
import { quote } from '#core/tree/refusal';
import { NONE, type Vertex } from '#core/tree/tree';

interface Token {
  readonly kind: '(' | ')' | ',' | ':' | ';' | 'label';
  readonly text: string;
  readonly offset: number;
}

function endOfComment(text: string, start: number): number {
  let depth = 0;
  for (let i = start; i < text.length; i++) {
    if (text[i] === '[') depth++;
    else if (text[i] === ']' && --depth === 0) return i + 1;
  }
  return refuseLine(lineAt(text, start), 'a comment opened with [ is never closed.');
}

function* tokensOf(text: string): Generator<Token, undefined> {
  const pattern =
    /\s+|^#.*|(?<mark>[(),:;])|(?<quoted>'[^']*(?:''[^']*)*'|"[^"]*")|(?<bare>[^\s(),:;[\]'"][^\n(),:;[\]]*)/my;
  for (let offset = 0; offset < text.length;) {
    if (text[offset] === '[') {
      offset = endOfComment(text, offset);
      continue;
    }
    pattern.lastIndex = offset;
    const match =
      pattern.exec(text) ??
      refuseLine(
        lineAt(text, offset),
        text[offset] === ']' ? 'a ] closes no comment.' : 'a quotation mark is never closed.',
      );
    const { mark, quoted, bare } = match.groups ?? {};
    if (mark) yield { kind: mark as Token['kind'], text: mark, offset };
    else if (quoted) yield { kind: 'label', text: quoted.slice(1, -1).replaceAll("''", "'"), offset };
    else if (bare) yield { kind: 'label', text: bare.trim(), offset };
    offset += match[0].length;
  }
}

/** Every bracket and every leaf is a vertex of its own, whatever its label. The open brackets are a stack, not calls. */
export function read(given: string, graph: GraphBuilder): void {
  const [title = ''] = NEWICK_TITLE.exec(given) ?? [];
  if (title) graph.notes.add(`${quote(title.trim())} was taken as a title and skipped.`);
  const text = title.replace(/./g, ' ') + given.slice(title.length);
  const open: Vertex[] = [];
  const tokens = tokensOf(text);
  let current = graph.add('');
  // What the current vertex has had so far: they must come in this order.
  let stage: 'nothing' | 'children' | 'label' | 'colon' | 'length' = 'nothing';
  const begin = (): void => {
    [current, stage] = [graph.add(''), 'nothing'];
    graph.join(open[open.length - 1], current);
  };

  let token: Token | undefined;
  while ((token = tokens.next().value) && token.kind !== ';') {
    const { kind, offset } = token;
    if (kind === '(' && stage === 'nothing') {
      open.push(current);
      begin();
    } else if (kind === ',' && open.length > 0) begin();
    else if (kind === ')' && open.length > 0) [current, stage] = [open.pop() ?? NONE, 'children'];
    else if (kind === 'label' && (stage === 'nothing' || stage === 'children'))
      [graph.labels[current], stage] = [token.text, 'label'];
    else if (kind === ':') stage = 'colon';
    else if (kind === 'label' && stage === 'colon' && !Number.isNaN(Number(token.text))) stage = 'length';
    else
      refuseLine(
        lineAt(text, offset),
        stage === 'colon'
          ? `${quote(token.text)} is not a branch length.`
          : `${quote(token.text)} is out of place. Is a comma, a bracket or a semicolon missing before it?`,
      );
  }
  if (open.length > 0)
    refuseLine(
      lineAt(text, token ? token.offset : text.trimEnd().length),
      `the tree ends with ${open.length} ${open.length === 1 ? 'bracket' : 'brackets'} still open.`,
    );
  if (token) noteTheRest(tokens, graph);
}

function noteTheRest(tokens: Iterable<Token>, graph: GraphBuilder): void {
  let [trees, isBetween] = [1, true];
  try {
    for (const { kind } of tokens) {
      if (isBetween && kind !== ';') trees++;
      isBetween = kind === ';';
    }
    graph.noteSeveral(trees);
  } catch {
    graph.notes.add('The first tree was taken; what follows it could not be read.');
  }
}
