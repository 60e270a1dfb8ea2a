import {
  attach,
  balanceStep,
  emptyModel,
  freeSlots,
  isBalanced,
  neighboursIn,
  valuesOf,
  type Model,
} from '#core/entries/bends';
import { pickOne, type Addition, type Random, type Vertex } from '#core/entries/trees';

/** Algorithm 1's order of checks, and two rivals: the nearest vertex first, or the new leaf's parent and no other. */
export const SWEEPS = ['post-order', 'pre-order', 'parent only'] as const;
export type Sweep = (typeof SWEEPS)[number];

/** The vertices that a sweep from `leaf` checks, in turn. Of several branches the lowest neighbour's goes first. */
export function sweepOrder(model: Model, leaf: Vertex, sweep: Sweep): Vertex[] {
  if (sweep === 'parent only') return neighboursIn(model, leaf);
  // Post-order is pre-order with the branches taken the other way round, read backwards.
  const way = sweep === 'post-order' ? 1 : -1;
  const reached = new Set<Vertex>();
  const open = [leaf];
  for (let v = open.pop(); v !== undefined; v = open.pop()) {
    reached.add(v);
    const onward = neighboursIn(model, v).filter((u) => !reached.has(u));
    open.push(...onward.sort((a, b) => way * (a - b)));
  }
  const order = [...reached].slice(1);
  return sweep === 'post-order' ? order.reverse() : order;
}

/** Balances the model in the sweep's order, and returns the number of balance steps. For small trees: it recounts. */
export function sweepFrom(model: Model, leaf: Vertex, sweep: Sweep): number {
  let values = valuesOf(model, leaf);
  let steps = 0;
  for (const v of sweepOrder(model, leaf, sweep)) {
    if (isBalanced(values, v)) continue;
    balanceStep(model, values, v);
    values = valuesOf(model, leaf);
    steps++;
  }
  return steps;
}

/** Builds a tree as Algorithm 1 does, each vertex in a random free slot, but with any sweep after each addition. */
export function growWith(
  sweep: Sweep,
  additions: readonly Addition[],
  random: Random,
): { model: Model; steps: number } {
  const model = emptyModel(additions.length);
  let steps = 0;
  for (const { vertex, parent } of additions.slice(1)) {
    const free = freeSlots(model, parent);
    attach(model, vertex, parent, pickOne(free, random));
    steps += sweepFrom(model, vertex, sweep);
  }
  return { model, steps };
}
