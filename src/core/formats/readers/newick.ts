import { lineAt, refuseLine, type GraphBuilder } from '#core/formats/builder';
import { hasLeftoverSyntax, isNumeric } from '#core/formats/names';
import { quote } from '#core/tree/refusal';
import { NONE, type Vertex } from '#core/tree/tree';

interface Token {
  readonly kind: '(' | ')' | ',' | ':' | ';' | 'label';
  readonly text: string;
  readonly offset: number;
  readonly isBare?: boolean;
}

/** A line of words above the tree, or “tree t1 =” before it. */
const TITLE = /^\s*[^\s([#][^\n(]{0,200}[\n=](?=\s*(\[[^\]]*\]\s*)?\()/;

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
    /\s+|^#.*|(?<mark>[(),:;])|(?<quoted>'[^']*(?:''[^']*)*'|"[^"]*")|(?<bare>[^\s(),:;[\]'"][^(),:;[\]]*)/my;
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
    // Some programs wrap their lines in the middle of a label or a length.
    else if (bare) yield { kind: 'label', text: bare.replace(/\n/g, '').trim(), offset, isBare: true };
    offset += match[0].length;
  }
}

/** Every bracket and every leaf is a vertex of its own, whatever its label. The open brackets are a stack, not calls. */
export function read(given: string, graph: GraphBuilder): void {
  const isEnded = /;\s*$/.test(given.slice(-1000).replace(/^#.*|\[[^[\]]*\]/gm, ''));
  const [title = ''] = (isEnded && TITLE.exec(given)) || [];
  if (title) graph.notes.add(`${quote(title.trim())} was taken as a title and skipped.`);
  const text = title.replace(/./g, ' ') + given.slice(title.length);
  const opening = /^(\s|#.*\n|\[[^[\]]*\])*(\(*)/.exec(text.slice(0, 1 << 16))?.[2] ?? '';
  if (!opening && !/^\s*[\p{L}\w.'"]+;\s*$/u.test(text))
    graph.declineUnlessChosen(undefined, 'Newick begins with a bracket.');
  // Code has tuples of tuples too, but does not end them with a semicolon.
  if (isEnded && opening.length > 1) graph.claim = 'certain';
  const open: Vertex[] = [];
  const tokens = tokensOf(text);
  let current = graph.add('');
  // What the current vertex has had so far: they must come in this order.
  let stage: 'nothing' | 'children' | 'label' | 'colon' | 'length' = 'nothing';
  const begin = (): void => {
    current = graph.add('');
    stage = 'nothing';
    graph.join(open[open.length - 1], current);
  };

  let token: Token | undefined = tokens.next().value;
  for (; token && token.kind !== ';'; token = tokens.next().value) {
    const { kind, offset } = token;
    if (kind === '(' && stage === 'nothing') {
      open.push(current);
      begin();
    } else if (kind === ',' && open.length > 0) begin();
    else if (kind === ')' && open.length > 0) {
      current = open.pop() ?? NONE;
      stage = 'children';
    } else if (kind === 'label' && (stage === 'nothing' || stage === 'children')) {
      if (token.isBare && /#(H|LGT|R)\d/.test(token.text)) {
        graph.claim = 'certain';
        refuseLine(
          lineAt(text, offset),
          `${quote(token.text)} marks a hybrid. This is a network in extended Newick, which is not read here.`,
        );
      }
      if (
        token.isBare &&
        (!isEnded || graph.claim !== 'certain') &&
        (hasLeftoverSyntax(token.text) || /^\w \w( |$)/.test(token.text))
      )
        graph.declineUnlessChosen(lineAt(text, offset), `${quote(token.text)} does not look like a label.`);
      graph.labels[current] = token.text;
      stage = 'label';
    } else if (kind === ':') stage = 'colon';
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
  if (graph.claim !== 'certain') weighClaim(text, isEnded, graph);
}

/** `(a, b)`, `((a, b), (b, c))` and `(a, b); (b, c);` are Newick, but more likely meant as edges. */
function weighClaim(text: string, isEnded: boolean, graph: GraphBuilder): void {
  const named = graph.labels.filter(Boolean);
  const isFlat = graph.edges.every(([parent]) => parent === 0) && graph.labels[0] === '' && !text.includes(':');
  const pairs = new Set(
    text
      .replace(/\s/g, '')
      .split(';')
      .filter(Boolean)
      .map((tree) => String(tree.slice(1, -1).split(',').sort())),
  );
  const names = [...pairs].flatMap((pair) => pair.split(','));
  let areEdges: boolean;
  if (isEnded) areEdges = isFlat && named.length === 2 && pairs.size > 1 && new Set(names).size < names.length;
  else if (isFlat) areEdges = named.length === 2 || isNumeric(named[2] ?? '');
  else {
    const isTupleOfPairs = /^\s*\((\s*\([^():,]+,[^():,]+(,[^():,]+)?\),?)+\s*\)\s*$/.test(text.slice(0, 1 << 22));
    areEdges = isTupleOfPairs && new Set(named).size < named.length;
  }
  if (areEdges) graph.claim = 'plausible';
  if (
    !isEnded &&
    (named.length === 0 ||
      /, *\[[^&]/.test(text) ||
      !/,|\)\s*\w/.test(text) ||
      named.some((name) => /^(None|null)$/.test(name)))
  )
    graph.claim = 'possible';
}

function noteTheRest(tokens: Iterable<Token>, graph: GraphBuilder): void {
  let trees = 1;
  let isBetween = true;
  try {
    for (const { kind } of tokens) {
      if (isBetween && kind !== ';' && kind !== '(') refuseLine(undefined, 'A tree begins with a bracket.');
      if (isBetween && kind !== ';') trees++;
      isBetween = kind === ';';
    }
    graph.noteSeveral(trees);
  } catch {
    if (graph.claim !== 'certain') graph.declineUnlessChosen(undefined, 'What follows the first tree is not Newick.');
    graph.notes.add('The first tree was taken; what follows it could not be read.');
  }
}
