// Balance judged from coordinates alone, with none of the project's code.
import { adjacency, recountAhead, turnsAt, type Coordinates, type Edges } from './geometry.ts';

/** Whether some two neighbours in line with v have values that no other neighbour beats. */
export function looksBalanced(edges: Edges, drawing: Coordinates, v: number): boolean {
  const around = adjacency(edges).get(v) ?? [];
  const value = (u: number): number => recountAhead(edges, drawing, v, u);
  const areLargest = (a: number, b: number): boolean =>
    around.every((u) => u === a || u === b || value(u) <= Math.min(value(a), value(b)));
  return (
    around.length === 1 ||
    around.some((a) => around.some((b) => a < b && !turnsAt(drawing, a, v, b) && areLargest(a, b)))
  );
}

type Order = number[];

/** Every post-order of the vertices, from `v` with `p` behind it. */
export function everyPostOrder(edges: Edges, v: number, p?: number): Order[] {
  const arrange = (branches: Order[][]): Order[] =>
    branches.length === 0
      ? [[]]
      : branches.flatMap((orders, i) =>
          arrange(branches.toSpliced(i, 1)).flatMap((rest) => orders.map((order) => [...order, ...rest])),
        );
  const beyond =
    adjacency(edges)
      .get(v)
      ?.filter((u) => u !== p) ?? [];
  return arrange(beyond.map((u) => everyPostOrder(edges, u, v))).map((order) => [...order, v]);
}
