import { seededRandom } from './random';
import { NONE, type Tree, type Vertex } from './tree';
import { rootAt } from './walk';

/** One pair (v_i, p_i) of the sequence that builds the tree; the first has no parent. */
export interface Addition {
  readonly vertex: Vertex;
  readonly parent: Vertex;
}

export const ORDERS = ['listed', 'breadth', 'depth', 'random'] as const;

/** A named order, or a script: the vertices in the order wished for. */
export type Order = (typeof ORDERS)[number] | readonly Vertex[];

/** The sequence S. A vertex whose turn comes before its parent's waits until the parent is there. */
export function additionsOf(tree: Tree, start: Vertex, order: Order, seed: number): Addition[] {
  const { parent } = rootAt(tree, start);
  const wished = typeof order === 'string' ? tree.edges.map(([u, v]) => (parent[u] === v ? u : v)) : order;
  const rank = new Float64Array(parent.length).fill(Infinity);
  wished.forEach((vertex, place) => (rank[vertex] = place));
  const random = seededRandom(seed);

  const frontier = [start];
  const nextPlace = (): number => {
    if (order === 'breadth') return 0;
    if (order === 'depth') return frontier.length - 1;
    if (order === 'random') return random(frontier.length);
    return frontier.reduce((best, vertex, place) => (rank[vertex] < rank[frontier[best]] ? place : best), 0);
  };

  const additions: Addition[] = [];
  while (frontier.length > 0) {
    const [vertex] = frontier.splice(nextPlace(), 1);
    additions.push({ vertex, parent: vertex === start ? NONE : parent[vertex] });
    const children = tree.neighbours[vertex].filter((u) => u !== parent[vertex]);
    frontier.push(...(order === 'depth' ? children.reverse() : children));
  }
  return additions;
}
