import { NONE, vertexNamed, type Tree, type Vertex } from './tree';

export interface Rooted {
  /** Breadth first, so every vertex comes after its parent. */
  readonly order: readonly Vertex[];
  readonly parent: Int32Array;
}

/** Hangs the tree from `root`, leaving out the side on which its neighbour `behind` lies. */
export function rootAt(tree: Tree, root: Vertex, behind: Vertex = NONE): Rooted {
  const parent = new Int32Array(tree.labels.length).fill(NONE);
  parent[root] = behind;
  const order = [root];
  for (const v of order) {
    for (const u of tree.neighbours[v]) {
      if (u === parent[v]) continue;
      parent[u] = v;
      order.push(u);
    }
  }
  return { order, parent };
}

/** The branch that p sees through its neighbour v: the paper's T(p, v) without p. */
export function branch(tree: Tree, p: Vertex, v: Vertex): readonly Vertex[] {
  return rootAt(tree, v, p).order;
}

/** Some neighbours of v, in order of the number of vertices in their branches. */
export function largestBranchFirst(tree: Tree, v: Vertex, neighbours: readonly Vertex[]): Vertex[] {
  return neighbours.toSorted((a, b) => branch(tree, v, b).length - branch(tree, v, a).length);
}

export function pathBetween(tree: Tree, from: Vertex, to: Vertex): Vertex[] {
  const { parent } = rootAt(tree, to);
  const path = [from];
  for (let v = from; v !== to; v = parent[v]) path.push(parent[v]);
  return path;
}

export function pathNamed(tree: Tree, from: string, to: string): Vertex[] {
  return pathBetween(tree, vertexNamed(tree, from), vertexNamed(tree, to));
}

/** The vertices whose largest branch is smallest, best first. */
export function centralVertices(tree: Tree, count: number): Vertex[] {
  const { order, parent } = rootAt(tree, 0);
  const size = new Int32Array(order.length).fill(1);
  const heaviest = new Int32Array(order.length);
  for (const v of order.slice(1).reverse()) {
    size[parent[v]] += size[v];
    heaviest[parent[v]] = Math.max(heaviest[parent[v]], size[v]);
    heaviest[v] = Math.max(heaviest[v], order.length - size[v]);
  }
  return order.toSorted((a, b) => heaviest[a] - heaviest[b]).slice(0, count);
}
