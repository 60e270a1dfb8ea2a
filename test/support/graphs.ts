// Small graphs, and answers about them by brute force.
import type { Graph } from '#core/graphs/graph';
import { makeTree, type Edge } from '#core/tree/tree';

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i);
}

export function graphOf(size: number, edges: readonly Edge[]): Graph {
  return makeTree(range(size).map(String), edges);
}

/** From a text such as “0-1 1-2”. */
export function graphFrom(text: string): Graph {
  const edges = text.split(' ').map((edge): Edge => {
    const [u, v] = edge.split('-').map(Number);
    return [u, v];
  });
  return graphOf(Math.max(...edges.flat()) + 1, edges);
}

export function isJoined({ neighbours }: Graph, u: number, v: number): boolean {
  return neighbours[u].includes(v);
}

export function subsetsOf<Item>(items: readonly Item[]): Item[][] {
  return items.reduce<Item[][]>((all, item) => [...all, ...all.map((some) => [...some, item])], [[]]);
}

function isClique(graph: Graph, some: readonly number[]): boolean {
  return some.every((u) => some.every((v) => u === v || isJoined(graph, u, v)));
}

/** The least adjacency matrix over all orders of the vertices that sort them by a cheap invariant. */
function canonical(graph: Graph): string {
  const { neighbours } = graph;
  const kinds = neighbours.map((around) => String(around.map((u) => neighbours[u].length).sort()));
  const wanted = kinds.toSorted();
  let orders: number[][] = [[]];
  let code = '';
  for (const kind of wanted) {
    const longer = orders.flatMap((order) =>
      range(kinds.length)
        .filter((v) => kinds[v] === kind && !order.includes(v))
        .map((v) => ({ order: [...order, v], row: order.map((u) => Number(isJoined(graph, u, v))).join('') })),
    );
    const least = longer.reduce((row, next) => (next.row < row ? next.row : row), '2');
    orders = longer.filter(({ row }) => row === least).map(({ order }) => order);
    code += least;
  }
  return code;
}

/** The connected chordal graphs with one more vertex: each is a smaller one with a vertex joined to a clique. */
export function grownChordal(graphs: readonly Graph[]): Graph[] {
  const grown = graphs.flatMap((graph) => {
    const size = graph.labels.length;
    return subsetsOf(range(size))
      .filter((some) => some.length > 0 && isClique(graph, some))
      .map((clique) => graphOf(size + 1, [...graph.edges, ...clique.map((u): Edge => [u, size])]));
  });
  return [...new Map(grown.map((graph) => [canonical(graph), graph])).values()];
}

export function bruteCliques(graph: Graph, among = range(graph.labels.length)): number[][] {
  return subsetsOf(among).filter(
    (some) => isClique(graph, some) && among.every((v) => some.includes(v) || !isClique(graph, [...some, v])),
  );
}

/** Tries every tree on the cliques, by its Prüfer sequence. */
export function hasTreeWithPaths(cliques: readonly (readonly number[])[]): boolean {
  const size = cliques.length;
  return range(size ** (size - 2)).some((number) => {
    const code = range(size - 2).map((i) => Math.floor(number / size ** i) % size);
    const left = range(size);
    const edges = [
      ...code.map((node, i) => [
        left.splice(
          left.findIndex((leaf) => !code.includes(leaf, i)),
          1,
        )[0],
        node,
      ]),
      left,
    ];
    return [...new Set(cliques.flat())].every((v) => {
      const ends = edges.filter((edge) => edge.every((i) => cliques[i].includes(v))).flat();
      return (
        ends.length / 2 === cliques.filter((clique) => clique.includes(v)).length - 1 &&
        ends.every((i) => ends.filter((j) => j === i).length <= 2)
      );
    });
  });
}

export function isThreeColourable(links: readonly Edge[]): boolean {
  const ends = [...new Set(links.flat())];
  const colourOf = (number: number, v: number): number => Math.floor(number / 3 ** ends.indexOf(v)) % 3;
  return range(3 ** ends.length).some((number) => links.every(([u, v]) => colourOf(number, u) !== colourOf(number, v)));
}
