// Balance judged from coordinates alone, with none of the project's code.
import { adjacency, recountAhead, turnsAt } from './geometry.js';

/** Whether some two neighbours in line with v have values that no other neighbour beats. */
export function looksBalanced(edges, drawing, v) {
  const around = adjacency(edges).get(v);
  const value = (u) => recountAhead(edges, drawing, v, u);
  const areLargest = (a, b) => around.every((u) => u === a || u === b || value(u) <= Math.min(value(a), value(b)));
  return (
    around.length === 1 ||
    around.some((a) => around.some((b) => a < b && !turnsAt(drawing, a, v, b) && areLargest(a, b)))
  );
}

/** Every post-order of the vertices, from `v` with `p` behind it. */
export function everyPostOrder(edges, v, p) {
  const arrange = (branches) =>
    branches.length === 0
      ? [[]]
      : branches.flatMap((orders, i) =>
          arrange(branches.toSpliced(i, 1)).flatMap((rest) => orders.map((order) => [...order, ...rest])),
        );
  const beyond = adjacency(edges)
    .get(v)
    .filter((u) => u !== p);
  return arrange(beyond.map((u) => everyPostOrder(edges, u, v))).map((order) => [...order, v]);
}
