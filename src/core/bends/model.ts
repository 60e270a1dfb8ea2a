import { NONE, type Tree, type Vertex } from '#core/tree/tree';

/**
 * An s-model without its coordinates: four slots a vertex, at 4v to 4v + 3, each holding a neighbour or NONE.
 * Slot 0 faces slot 2 and slot 1 faces slot 3. Bends depend on nothing else.
 */
export type Model = Int32Array;
export type Slot = number;

export const SLOTS: readonly Slot[] = [0, 1, 2, 3];

export function opposite(slot: Slot): Slot {
  return slot ^ 2;
}

export function emptyModel(size: number): Model {
  return new Int32Array(4 * size).fill(NONE);
}

/** The slot of v that holds `neighbour`; for NONE, its first free slot. */
export function slotOf(model: Model, v: Vertex, neighbour: Vertex): Slot {
  for (let slot = 0; slot < 4; slot++) if (model[4 * v + slot] === neighbour) return slot;
  return NONE;
}

export function slotsAt(model: Model, v: Vertex): Vertex[] {
  return SLOTS.map((slot) => model[4 * v + slot]);
}

export function freeSlots(model: Model, v: Vertex): Slot[] {
  return SLOTS.filter((slot) => model[4 * v + slot] === NONE);
}

export function neighboursIn(model: Model, v: Vertex): Vertex[] {
  return slotsAt(model, v).filter((u) => u !== NONE);
}

/** Where a path that reaches v from p comes out if it goes straight on: a neighbour, or NONE. */
export function straightOn(model: Model, p: Vertex, v: Vertex): Vertex {
  return model[4 * v + opposite(slotOf(model, v, p))];
}

/** Joins v to its parent, in the parent's given slot. */
export function attach(model: Model, v: Vertex, parent: Vertex, slot: Slot): void {
  model[4 * parent + slot] = v;
  model[4 * v + opposite(slot)] = parent;
}

export function exchangeSlots(model: Model, v: Vertex, first: Slot, second: Slot): void {
  [model[4 * v + first], model[4 * v + second]] = [model[4 * v + second], model[4 * v + first]];
}

/** Changes the model so that `moved` faces `kept` across v. */
export function lineUp(model: Model, v: Vertex, kept: Vertex, moved: Vertex): void {
  exchangeSlots(model, v, slotOf(model, v, moved), opposite(slotOf(model, v, kept)));
}

/** Neighbours in slots as the tree lists them, so each vertex's first two meet at a corner. */
export function listedModel(tree: Tree): Model {
  const model = emptyModel(tree.labels.length);
  tree.neighbours.forEach((around, v) => model.set(around, 4 * v));
  return model;
}

/** The vertices joined to `root` without passing `behind`, breadth first, and the parent of each. */
export function rootModel(model: Model, root: Vertex, behind: Vertex = NONE): { order: Vertex[]; parent: Int32Array } {
  const parent = new Int32Array(model.length / 4).fill(NONE);
  parent[root] = behind;
  const order = [root];
  for (const v of order) {
    for (let place = 4 * v; place < 4 * v + 4; place++) {
      const u = model[place];
      if (u === NONE || u === parent[v]) continue;
      parent[u] = v;
      order.push(u);
    }
  }
  return { order, parent };
}
