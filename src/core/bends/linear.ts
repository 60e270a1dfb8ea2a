import { MAX_DEGREE, NONE, type Tree, type Vertex } from '#core/tree/tree';
import { rootAt } from '#core/tree/walk';
import type { Values } from './ahead';
import { emptyModel, placeOf, slotAtPlace, type Model } from './model';

/** At `placeOf(v, i)` stands b^ℓ_T(v, u), the least value over all models, for the i-th of `tree.neighbours[v]`; -1 past them. */
export type LeastValues = Int32Array;

export interface LeastBranch {
  readonly neighbour: Vertex;
  readonly value: number;
}

/** Reports that b^ℓ_T(p, v) has just been worked out. */
export type OnLeastValue = (pass: 'inward' | 'outward', p: Vertex, v: Vertex, value: number) => void;

/** Every b^ℓ_T in two passes: only one branch can go straight on, so a value is max(f1, f2 + 1). */
export function leastValues(tree: Tree, root: Vertex = 0, onValue?: OnLeastValue): LeastValues {
  const { order, parent } = rootAt(tree, root);
  const least = new Int32Array(MAX_DEGREE * order.length).fill(-1);
  const workOut = (pass: 'inward' | 'outward', p: Vertex, v: Vertex): void => {
    let largest = -1;
    let second = -1;
    tree.neighbours[v].forEach((u, i) => {
      if (u === p) return;
      second = Math.max(second, Math.min(largest, least[placeOf(v, i)]));
      largest = Math.max(largest, least[placeOf(v, i)]);
    });
    const value = Math.max(largest, second + 1);
    least[placeOf(p, tree.neighbours[p].indexOf(v))] = value;
    onValue?.(pass, p, v, value);
  };
  for (let i = order.length - 1; i > 0; i--) workOut('inward', parent[order[i]], order[i]);
  for (let i = 1; i < order.length; i++) workOut('outward', order[i], parent[order[i]]);
  return least;
}

/** b^ℓ_T(p, v) for an edge (p, v). */
export function leastAhead(tree: Tree, least: LeastValues, p: Vertex, v: Vertex): number {
  return least[placeOf(p, tree.neighbours[p].indexOf(v))];
}

/** The least values, each in the slot that its edge has in this model. */
export function leastValuesIn(model: Model, tree: Tree, least: LeastValues = leastValues(tree)): Values {
  return model.map((u, place) => (u === NONE ? -1 : leastAhead(tree, least, slotAtPlace(place).vertex, u)));
}

/** The real branches at v, largest least value first. */
export function leastBranches(tree: Tree, least: LeastValues, v: Vertex): LeastBranch[] {
  return tree.neighbours[v]
    .map((neighbour, i) => ({ neighbour, value: least[placeOf(v, i)] }))
    .sort((a, b) => b.value - a.value);
}

/** L(v): the largest branch can face only one other, so no model has fewer bends than this. */
export function lowerBoundAt(tree: Tree, least: LeastValues, v: Vertex): number {
  const [f1, f2, f3] = leastBranches(tree, least, v).map(({ value }) => value);
  if (f2 === undefined) return f1 ?? 0;
  return f3 === undefined ? f1 + f2 : Math.max(f1 + f2, f1 + f3 + 1);
}

export interface Certificate {
  /** b(T). */
  readonly bends: number;
  /** A vertex with L(v) = b(T). */
  readonly witness: Vertex;
}

/** b(T) as the largest L(v). Of several witnesses it names the one with the heaviest third branch, the easiest to see. */
export function certify(tree: Tree, least: LeastValues = leastValues(tree)): Certificate {
  let best = { bends: -1, witness: NONE, clarity: 0 };
  tree.neighbours.forEach((around, witness) => {
    const bends = lowerBoundAt(tree, least, witness);
    if (bends < best.bends) return;
    const clarity = around.length < 3 ? around.length - 3 : leastBranches(tree, least, witness)[2].value;
    if (bends > best.bends || clarity > best.clarity) best = { bends, witness, clarity };
  });
  return { bends: best.bends, witness: best.witness };
}

/** A model with b(T) bends, in linear time: at each vertex the two largest least values face each other. */
export function optimalModel(tree: Tree, least: LeastValues = leastValues(tree)): Model {
  const slotByRank = [0, 2, 1, 3];
  const model = emptyModel(tree.labels.length);
  tree.labels.forEach((_, v) => {
    leastBranches(tree, least, v).forEach(({ neighbour }, rank) => (model[placeOf(v, slotByRank[rank])] = neighbour));
  });
  return model;
}
