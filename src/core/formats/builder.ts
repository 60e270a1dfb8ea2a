import { checkVertexCount, VERTEX_LIMIT, withCommas } from '#core/tree/limits';
import { Refusal } from '#core/tree/refusal';
import type { Edge, Vertex } from '#core/tree/tree';
import { validateTree, type Graph } from '#core/tree/validate';

/** What every reader fills in. It stops the reading as soon as the input is too large or has to hold a cycle. */
export class GraphBuilder implements Graph {
  readonly labels: string[] = [];
  readonly edges: Edge[] = [];
  readonly lines: (number | undefined)[] = [];
  /** What the reader should know about how the input was taken. */
  readonly notes = new Set<string>();
  private readonly byName = new Map<string, Vertex>();
  private readonly joined = new Set<number>();

  /** A new vertex, whatever its label. */
  add(label: string): Vertex {
    checkVertexCount(this.labels.length + 1);
    return this.labels.push(label) - 1;
  }

  /** An accented letter can be spelled in two ways that look the same, so names are compared in one of them. */
  find(name: string): Vertex | undefined {
    return this.byName.get(name.normalize());
  }

  /** The vertex of this name, made at its first mention. */
  named(name: string): Vertex {
    const vertex = this.find(name) ?? this.add(name);
    this.byName.set(name.normalize(), vertex);
    return vertex;
  }

  /** An edge that is already there, in either direction, is not added again. */
  join(u: Vertex, v: Vertex, line?: number): void {
    const key = Math.min(u, v) * VERTEX_LIMIT + Math.max(u, v);
    if (this.joined.has(key)) return;
    this.joined.add(key);
    this.edges.push([u, v]);
    this.lines.push(line);
    if (this.edges.length > 2 * this.labels.length) validateTree(this);
  }

  noteSeveral(count: number): void {
    if (count > 1) this.notes.add(`There are ${withCommas(count)} trees here; the first was taken.`);
  }
}

export function refuseLine(line: number | undefined, problem: string): never {
  throw new Refusal('syntax', line === undefined ? problem : `Line ${line}: ${problem}`);
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) line++;
  return line;
}
