/** A vertex is its index in the tree's `labels`. */
export type Vertex = number;
export type Edge = readonly [Vertex, Vertex];

/** The paper's ∅: a missing parent, a free slot, a virtual neighbour. */
export const NONE = -1;

/** A grid point has four lines, so no vertex can have more neighbours. */
export const MAX_DEGREE = 4;

export interface Tree {
  readonly labels: readonly string[];
  readonly edges: readonly Edge[];
  readonly neighbours: readonly (readonly Vertex[])[];
}

/** Builds a tree from edges known to form one; anything a reader supplies goes through `validateTree`. */
export function makeTree(labels: readonly string[], edges: readonly Edge[]): Tree {
  const neighbours = labels.map((): Vertex[] => []);
  for (const [u, v] of edges) {
    neighbours[u].push(v);
    neighbours[v].push(u);
  }
  return { labels, edges, neighbours };
}

/** Builds one of the project's own trees from shorthand such as `a-b-c b-d`. */
export function treeFromChains(chains: string): Tree {
  const walks = chains
    .trim()
    .split(/\s+/)
    .map((chain) => chain.split('-'));
  const labels = [...new Set(walks.flat())];
  const edges = walks.flatMap((walk) =>
    walk.slice(1).map((label, i): Edge => [labels.indexOf(walk[i]), labels.indexOf(label)]),
  );
  return makeTree(labels, edges);
}

export function vertexNamed(tree: Tree, label: string): Vertex {
  const vertex = tree.labels.indexOf(label);
  if (vertex === NONE) throw new Error(`The tree has no vertex named ${label}.`);
  return vertex;
}

export function verticesOf(tree: Tree): Vertex[] {
  return tree.labels.map((_, vertex) => vertex);
}

export function isLeaf(tree: Tree, vertex: Vertex): boolean {
  return tree.neighbours[vertex].length <= 1;
}

/** Names as a spreadsheet names its columns: a to z, then aa, ab and so on. */
export function letterLabel(index: number): string {
  let label = '';
  for (let rest = index; rest >= 0; rest = Math.floor(rest / 26) - 1) {
    label = String.fromCharCode(97 + (rest % 26)) + label;
  }
  return label;
}

/** The tree in which vertex i + 1 hangs on `parents[i]`, named by letters. */
export function treeFromParents(parents: readonly Vertex[]): Tree {
  return makeTree(
    Array.from({ length: parents.length + 1 }, (_, vertex) => letterLabel(vertex)),
    parents.map((parent, i): Edge => [parent, i + 1]),
  );
}

/** The neighbours of v in a bare list of edges, in the order of the list. */
export function neighboursAmong(edges: readonly Edge[], v: Vertex): Vertex[] {
  return edges.filter((edge) => edge.includes(v)).map(([one, other]) => (one === v ? other : one));
}
