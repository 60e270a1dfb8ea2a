import { NONE, type Vertex } from '#core/tree/tree';
import { opposite, rootModel, slotOf, SLOTS, type Model, type Slot } from './model';

/** Laid out like a model: at 4v + slot stands b^ℓ(v, u) for the neighbour u in that slot, or -1 if the slot is free. */
export type Values = Int32Array;

/** The most bends ahead of a path that comes into v through `entry`. A free slot's -1 makes a leaf come out as 0. */
export function aheadThrough(values: Values, v: Vertex, entry: Slot): number {
  const at = 4 * v;
  return Math.max(values[at + opposite(entry)], values[at + (entry ^ 1)] + 1, values[at + (entry ^ 3)] + 1);
}

/** Tells p what lies ahead through its neighbour v, from the values that v holds. */
export function carry(model: Model, values: Values, p: Vertex, v: Vertex): void {
  values[4 * p + slotOf(model, p, v)] = aheadThrough(values, v, slotOf(model, v, p));
}

/** The values of the edges that point away from `root`, and the rooted tree that they were carried up. */
export function valuesAwayFrom(model: Model, root: Vertex): { values: Values; order: Vertex[]; parent: Int32Array } {
  const { order, parent } = rootModel(model, root);
  const values = new Int32Array(model.length).fill(-1);
  for (let i = order.length - 1; i > 0; i--) carry(model, values, parent[order[i]], order[i]);
  return { values, order, parent };
}

/** Every b^ℓ_M, in two passes. In a model that is still growing, `root` names any vertex already there. */
export function valuesOf(model: Model, root: Vertex = 0): Values {
  const { values, order, parent } = valuesAwayFrom(model, root);
  for (const v of order.slice(1)) carry(model, values, v, parent[v]);
  return values;
}

/** b^ℓ_M(p, v) for an edge (p, v). */
export function ahead(model: Model, values: Values, p: Vertex, v: Vertex): number {
  return values[4 * p + slotOf(model, p, v)];
}

/** One of the paper's u^i with its b^i. */
export interface RankedNeighbour {
  readonly neighbour: Vertex;
  readonly value: number;
  readonly slot: Slot;
}

/** u^1 … u^4 of v, or u^1 … u^3 of (p, v). Of equal values the lower vertex comes first. */
export function rankNeighbours(model: Model, values: Values, v: Vertex, p?: Vertex): RankedNeighbour[] {
  return SLOTS.map((slot) => ({ neighbour: model[4 * v + slot], value: values[4 * v + slot], slot }))
    .filter(({ neighbour }) => neighbour !== p)
    .sort((a, b) => b.value - a.value || a.neighbour - b.neighbour);
}

/** A path from p through v to a leaf that has b^ℓ_M(p, v) bends. */
export function pathAhead(model: Model, values: Values, p: Vertex, v: Vertex): Vertex[] {
  const path = [p];
  while (v !== NONE) {
    path.push(v);
    const entry = slotOf(model, v, p);
    const at = 4 * v;
    const wanted = aheadThrough(values, v, entry);
    const exit = [opposite(entry), entry ^ 1, entry ^ 3].find(
      (slot, turn) => model[at + slot] !== NONE && values[at + slot] + Math.sign(turn) === wanted,
    );
    [p, v] = [v, exit === undefined ? NONE : model[at + exit]];
  }
  return path;
}
