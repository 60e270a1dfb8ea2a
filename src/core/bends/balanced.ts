import type { Vertex } from '#core/tree/tree';
import { rankNeighbours, type RankedNeighbour, type Values } from './ahead';
import { opposite, type Model } from './model';

/** Whether some pair of opposite slots holds the two largest values. A leaf always passes. */
export function isBalanced(values: Values, v: Vertex): boolean {
  const [east, south, west, north] = [values[4 * v], values[4 * v + 1], values[4 * v + 2], values[4 * v + 3]];
  return Math.min(east, west) >= Math.max(south, north) || Math.min(south, north) >= Math.max(east, west);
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

/** Ranked values put back in their slots, as the values of a vertex 0. */
export function valuesOfRanked(ranked: readonly RankedNeighbour[]): Values {
  return Int32Array.from(
    ranked.toSorted((a, b) => a.slot - b.slot),
    ({ value }) => value,
  );
}
