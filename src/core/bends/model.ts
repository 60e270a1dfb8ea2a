import { MAX_DEGREE, NONE, type Tree, type Vertex } from '#core/tree/tree';

/**
 * An s-model without its coordinates. Each vertex has four slots, one for each grid line that leaves it, and a slot
 * holds a neighbour or NONE. Bends depend only on which slots face each other.
 */
export type Model = Int32Array;

/** 0 to 3, in order round the vertex: so 0 faces 2, and 1 faces 3. */
export type Slot = number;

export const SLOTS: readonly Slot[] = [0, 1, 2, 3];

/** The slot that lies so many quarter turns further round. The turns may be negative. */
export function turned(slot: Slot, quarterTurns: number): Slot {
  // The last two bits are the remainder by 4, also of a negative number.
  return (slot + quarterTurns) & 3;
}

export function opposite(slot: Slot): Slot {
  return turned(slot, 2);
}

/** The two slots at right angles to this one. The order decides ties, and released drawings depend on it. */
export function sideways(slot: Slot): readonly [Slot, Slot] {
  return SIDEWAYS[slot];
}

const SIDEWAYS = [
  [1, 3],
  [0, 2],
  [3, 1],
  [2, 0],
] as const;

/** Where a slot of v lies in a model, or in any other array with an entry for each slot of each vertex. */
export function placeOf(v: Vertex, slot: Slot): number {
  return MAX_DEGREE * v + slot;
}

/** The reverse of `placeOf`. */
export function slotAtPlace(place: number): { vertex: Vertex; slot: Slot } {
  return { vertex: Math.floor(place / MAX_DEGREE), slot: place % MAX_DEGREE };
}

export function emptyModel(size: number): Model {
  return new Int32Array(MAX_DEGREE * size).fill(NONE);
}

/** The neighbour in a slot of v, or NONE. */
export function neighbourAt(model: Model, v: Vertex, slot: Slot): Vertex {
  return model[placeOf(v, slot)];
}

/** The slot of v that holds `neighbour`; for NONE, its first free slot. */
export function slotOf(model: Model, v: Vertex, neighbour: Vertex): Slot {
  for (let slot = 0; slot < MAX_DEGREE; slot++) if (neighbourAt(model, v, slot) === neighbour) return slot;
  return NONE;
}

export function freeSlots(model: Model, v: Vertex): Slot[] {
  return SLOTS.filter((slot) => neighbourAt(model, v, slot) === NONE);
}

export function neighboursIn(model: Model, v: Vertex): Vertex[] {
  return SLOTS.map((slot) => neighbourAt(model, v, slot)).filter((u) => u !== NONE);
}

/** Where a path that reaches v from p comes out if it goes straight on: a neighbour, or NONE. */
export function straightOn(model: Model, p: Vertex, v: Vertex): Vertex {
  return neighbourAt(model, v, opposite(slotOf(model, v, p)));
}

/** Joins v to its parent, in the parent's given slot. */
export function attach(model: Model, v: Vertex, parent: Vertex, slot: Slot): void {
  model[placeOf(parent, slot)] = v;
  model[placeOf(v, opposite(slot))] = parent;
}

/** Works on values too, which are laid out like a model. */
export function exchangeSlots(model: Model, v: Vertex, first: Slot, second: Slot): void {
  const a = placeOf(v, first);
  const b = placeOf(v, second);
  [model[a], model[b]] = [model[b], model[a]];
}

/** Changes the model so that `moved` faces `kept` across v. */
export function lineUp(model: Model, v: Vertex, kept: Vertex, moved: Vertex): void {
  exchangeSlots(model, v, slotOf(model, v, moved), opposite(slotOf(model, v, kept)));
}

/** Neighbours in slots as the tree lists them, so each vertex's first two meet at a corner. */
export function listedModel(tree: Tree): Model {
  const model = emptyModel(tree.labels.length);
  tree.neighbours.forEach((around, v) => model.set(around, placeOf(v, 0)));
  return model;
}

/** The vertices joined to `root` without passing `behind`, breadth first, and the parent of each. */
export function rootModel(model: Model, root: Vertex, behind: Vertex = NONE): { order: Vertex[]; parent: Int32Array } {
  const parent = new Int32Array(model.length / MAX_DEGREE).fill(NONE);
  parent[root] = behind;
  const order = [root];
  for (const v of order) {
    for (let slot = 0; slot < MAX_DEGREE; slot++) {
      const u = neighbourAt(model, v, slot);
      if (u === NONE || u === parent[v]) continue;
      parent[u] = v;
      order.push(u);
    }
  }
  return { order, parent };
}
