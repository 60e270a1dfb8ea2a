import type { Vertex } from '#core/tree/tree';
import { rankNeighbours, valueAt, type RankedNeighbour, type Values } from './ahead';
import { opposite, type Model } from './model';

/** Whether, of the values in slots 0 to 3, two opposite ones are the two largest. */
export function largestTwoFace(a: number, b: number, c: number, d: number): boolean {
  return Math.min(a, c) >= Math.max(b, d) || Math.min(b, d) >= Math.max(a, c);
}

/** Whether some pair of opposite slots of v holds its two largest values. A leaf always passes. */
export function isBalanced(values: Values, v: Vertex): boolean {
  return largestTwoFace(valueAt(values, v, 0), valueAt(values, v, 1), valueAt(values, v, 2), valueAt(values, v, 3));
}

/** Every pair of neighbours that holds the two largest values at v: more than one when values tie. */
export function largestPairs(model: Model, values: Values, v: Vertex): [RankedNeighbour, RankedNeighbour][] {
  const ranked = rankNeighbours(model, values, v);
  const largest = ranked[0].value + ranked[1].value;
  return ranked.flatMap((first, i) =>
    ranked
      .slice(i + 1)
      .filter((second) => first.value + second.value === largest)
      .map((second): [RankedNeighbour, RankedNeighbour] => [first, second]),
  );
}

export function faceEachOther(first: RankedNeighbour, second: RankedNeighbour): boolean {
  return first.slot === opposite(second.slot);
}

/** The same test as `isBalanced`, on the four ranked neighbours that a trace records. */
export function wasBalanced(ranked: readonly RankedNeighbour[]): boolean {
  const [a, b, c, d] = ranked.toSorted((one, other) => one.slot - other.slot).map(({ value }) => value);
  return largestTwoFace(a, b, c, d);
}
