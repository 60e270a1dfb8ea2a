// b(T) by trying every model, with none of the project's code.
import { adjacency, mostBends, type Edges, type Turns } from './geometry.ts';

/** The pairs of one vertex's neighbours that face each other. */
type Pairing = number[][];

/** The ways to choose which neighbours face each other. */
function pairings(around: readonly number[]): Pairing[] {
  const [a, b, c, d] = around;
  if (around.length < 2) return [[]];
  if (around.length === 2) return [[[a, b]], []];
  return [
    [
      [a, b],
      [c, d],
    ],
    [
      [a, c],
      [b, d],
    ],
    [
      [a, d],
      [b, c],
    ],
  ];
}

/** Yields, for every model, a function that says whether the path a, b, c turns at b. */
export function* everyModel(edges: Edges): Generator<Turns> {
  const choices = [...adjacency(edges)].map(([v, around]) => [v, pairings(around)] as const);
  const total = choices.reduce((product, [, options]) => product * options.length, 1);
  for (let index = 0; index < total; index++) {
    let rest = index;
    const facing = new Map<number, Pairing>();
    for (const [v, options] of choices) {
      facing.set(v, options[rest % options.length]);
      rest = Math.floor(rest / options.length);
    }
    yield (a, b, c) => !facing.get(b)?.some((pair) => pair.includes(a) && pair.includes(c));
  }
}

export function bendsOfEveryModel(edges: Edges): number[] {
  const around = adjacency(edges);
  return Array.from(everyModel(edges), (turns) => mostBends(around, turns));
}

export function bruteForceBends(edges: Edges): number {
  return bendsOfEveryModel(edges).reduce((least, bends) => Math.min(least, bends));
}

/** A text that two trees share exactly when they have the same shape. */
export function shapeOf(edges: Edges): string {
  const around = adjacency(edges);
  function seenFrom(v: number, parent?: number): string {
    const children = (around.get(v) ?? []).filter((u) => u !== parent);
    const branches = children.map((u) => seenFrom(u, v)).sort();
    return `(${branches.join('')})`;
  }
  return [...around.keys()].map((root) => seenFrom(root)).sort()[0] ?? '()';
}
