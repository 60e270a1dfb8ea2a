import { refuseLine, type GraphBuilder } from '#core/formats/builder';
import { quote } from '#core/tree/refusal';
import type { Vertex } from '#core/tree/tree';
import { dotTokens, type Token } from './dot-tokens';

// Subgraphs group vertices and say nothing of a tree's depth, so real files nest them a handful deep.
const DEEPEST = 200;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ' };

/** A label as Graphviz would show it, on one line. */
function shownLabel({ kind, text }: Token, name: string): string {
  const plain =
    kind === 'html'
      ? text
          .replace(/<[^<>]*>/g, ' ')
          .replace(/\s+/g, ' ')
          .trim()
      : text.replace(/\\([^])/g, (_, next) => (next === 'N' ? name : 'nlr'.includes(next) ? ' ' : next));
  return plain.replace(/&(amp|lt|gt|quot|nbsp);/g, (_, entity) => ENTITIES[entity]);
}

class Parser {
  private readonly tokens: Generator<Token, Token>;
  private token: Token;

  constructor(
    text: string,
    private readonly graph: GraphBuilder,
  ) {
    this.tokens = dotTokens(text);
    this.token = this.tokens.next().value;
  }

  readFirstGraph(): void {
    this.accept('strict');
    if (!this.accept('graph') && !this.accept('digraph')) this.refuse('“graph” or “digraph”');
    if (!this.sees('{')) this.name();
    this.block(0, new Set());
    while (this.accept(';'));
    if (this.token.kind !== 'end') this.graph.notes.add('More follows the first graph; only the first was taken.');
  }

  private sees(text: string): boolean {
    return (this.token.kind === 'mark' || this.token.kind === 'word') && this.token.text.toLowerCase() === text;
  }

  private take(): Token {
    const taken = this.token;
    if (taken.kind !== 'end') this.token = this.tokens.next().value;
    return taken;
  }

  private accept(text: string): boolean {
    return this.sees(text) && !!this.take();
  }

  private refuse(expected: string): never {
    return refuseLine(
      this.token.line,
      `expected ${expected}, but found ${this.token.kind === 'end' ? this.token.text : quote(this.token.text)}.`,
    );
  }

  private name(): Token {
    if (this.token.kind === 'mark' || this.token.kind === 'end') this.refuse('a name');
    let name = this.take();
    while (name.kind === 'string' && this.accept('+')) name = { ...name, text: name.text + this.take().text };
    return name;
  }

  /** Reads any lists of attributes, and returns the label among them. */
  private attributes(): Token | undefined {
    let label: Token | undefined;
    while (this.accept('[')) {
      while (!this.accept(']')) {
        const key = this.name();
        const value = this.accept('=') ? this.name() : undefined;
        if (key.text === 'label') label = value;
        if (!this.accept(',')) this.accept(';');
      }
    }
    return label;
  }

  private block(depth: number, members: Set<Vertex>): void {
    if (depth > DEEPEST) refuseLine(this.token.line, `subgraphs are nested deeper than the limit of ${DEEPEST}.`);
    if (!this.accept('{')) this.refuse('“{”');
    while (!this.accept('}')) {
      if (this.token.kind === 'end') this.refuse('“}”');
      if (this.accept('graph') || this.accept('node') || this.accept('edge')) this.attributes();
      else if (!this.accept(';')) this.statement(depth, members);
    }
  }

  /** One end of an edge: a subgraph, or names with commas between them. `names` is empty for a subgraph. */
  private operand(depth: number): { vertices: Vertex[]; names: string[] } {
    if (this.accept('subgraph') && !this.sees('{')) this.name();
    if (this.sees('{')) {
      const members = new Set<Vertex>();
      this.block(depth + 1, members);
      return { vertices: [...members], names: [] };
    }
    const names: string[] = [];
    do {
      const { text } = this.name();
      if (this.accept('=')) this.name();
      else names.push(text);
      while (this.accept(':')) this.name();
    } while (this.accept(','));
    const distinct = [...new Set(names)];
    return { vertices: distinct.map((name) => this.graph.named(name)), names: distinct };
  }

  private statement(depth: number, members: Set<Vertex>): void {
    let { vertices, names } = this.operand(depth);
    for (;;) {
      if (depth > 0) for (const vertex of vertices) members.add(vertex);
      const { line } = this.token;
      if (!this.accept('--') && !this.accept('->')) break;
      const heads = this.operand(depth).vertices;
      for (const tail of vertices) for (const head of heads) this.graph.join(tail, head, line);
      [vertices, names] = [heads, []];
    }
    const label = this.attributes();
    if (label) names.forEach((name, i) => (this.graph.labels[vertices[i]] = shownLabel(label, name)));
  }
}

export function read(text: string, graph: GraphBuilder): void {
  new Parser(text, graph).readFirstGraph();
}
