import type { Vertex } from '#core/tree/tree';
import { rankNeighbours, type RankedNeighbour, type Values } from './ahead';
import { exchangeSlots, opposite, type Model, type Slot } from './model';

/** Two slots of one vertex. The branch in the first swings into the second, and the other way round. */
export type Exchange = readonly [Slot, Slot];

/** Lines up u1 and u2, the neighbours of v with the two largest values. */
export function balanceStep(
  model: Model,
  values: Values,
  v: Vertex,
  [u1, u2]: readonly RankedNeighbour[] = rankNeighbours(model, values, v),
  choose = (ways: readonly Exchange[]): Exchange => ways[0],
): Exchange {
  // Either can swing to face the other. The bends come out the same.
  const exchange = choose([
    [u2.slot, opposite(u1.slot)],
    [u1.slot, opposite(u2.slot)],
  ]);
  exchangeSlots(model, v, ...exchange);
  exchangeSlots(values, v, ...exchange);
  return exchange;
}
