import { NONE, type Vertex } from '#core/tree/tree';
import {
  neighbourAt,
  opposite,
  placeOf,
  rootModel,
  sideways,
  slotOf,
  SLOTS,
  turned,
  type Model,
  type Slot,
} from './model';

/** Laid out like a model: for the neighbour u in each slot of v it holds b^ℓ(v, u), and -1 for a free slot. */
export type Values = Int32Array;

export function valueAt(values: Values, v: Vertex, slot: Slot): number {
  return values[placeOf(v, slot)];
}

/** The most bends ahead of a path that comes into v through `entry`. A free slot's -1 makes a leaf come out as 0. */
export function aheadThrough(values: Values, v: Vertex, entry: Slot): number {
  const straight = valueAt(values, v, opposite(entry));
  const turning = Math.max(valueAt(values, v, turned(entry, 1)), valueAt(values, v, turned(entry, -1)));
  return Math.max(straight, turning + 1);
}

/** Works out b^ℓ(p, v) from the values at v, which must be up to date in its other three slots. */
export function carry(model: Model, values: Values, p: Vertex, v: Vertex): void {
  values[placeOf(p, slotOf(model, p, v))] = aheadThrough(values, v, slotOf(model, v, p));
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
  return valueAt(values, p, slotOf(model, p, v));
}

/** One of the paper's u^i with its b^i. */
export interface RankedNeighbour {
  readonly neighbour: Vertex;
  readonly value: number;
  readonly slot: Slot;
}

/** u^1 … u^4 of v, or u^1 … u^3 of (p, v). Of equal values the lower vertex comes first. */
export function rankNeighbours(model: Model, values: Values, v: Vertex, p?: Vertex): RankedNeighbour[] {
  return SLOTS.map((slot) => ({ neighbour: neighbourAt(model, v, slot), value: valueAt(values, v, slot), slot }))
    .filter(({ neighbour }) => neighbour !== p)
    .sort((a, b) => b.value - a.value || a.neighbour - b.neighbour);
}

/** A path from p through v to a leaf that has b^ℓ_M(p, v) bends. */
export function pathAhead(model: Model, values: Values, p: Vertex, v: Vertex): Vertex[] {
  const path = [p];
  while (v !== NONE) {
    path.push(v);
    const entry = slotOf(model, v, p);
    const wanted = aheadThrough(values, v, entry);
    const bendsVia = (slot: Slot): number => valueAt(values, v, slot) + (slot === opposite(entry) ? 0 : 1);
    const exit = [opposite(entry), ...sideways(entry)].find(
      (slot) => neighbourAt(model, v, slot) !== NONE && bendsVia(slot) === wanted,
    );
    p = v;
    v = exit === undefined ? NONE : neighbourAt(model, v, exit);
  }
  return path;
}
