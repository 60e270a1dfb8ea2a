import { NONE, type Vertex } from '#core/tree/tree';
import { pathAhead, valuesAwayFrom, type Values } from './ahead';
import { neighboursIn, opposite, straightOn, type Model, type Slot } from './model';

/** The vertices at which a path turns, in order. */
export function bendsAlong(model: Model, path: readonly Vertex[]): Vertex[] {
  return path.filter((v, i) => i > 0 && i < path.length - 1 && straightOn(model, path[i - 1], v) !== path[i + 1]);
}

interface Summit {
  readonly bends: number;
  readonly vertex: Vertex;
  readonly slots: readonly Slot[];
}

/** The top vertex of a worst path, and the slots through which the path runs down from it. */
function findSummit(values: Values, order: readonly Vertex[]): Summit {
  const root = order[0];
  const rootValues = [...values.subarray(4 * root, 4 * root + 4)];
  // Ties go to a path that ends at the root, when the root is a leaf.
  const isLeaf = rootValues.filter((value) => value >= 0).length <= 1;
  const fromRoot = Math.max(...rootValues);
  let best: Summit = { bends: isLeaf ? fromRoot : -1, vertex: root, slots: [rootValues.indexOf(fromRoot)] };
  for (const vertex of order) {
    for (let first = 0; first < 3; first++) {
      if (values[4 * vertex + first] < 0) continue;
      for (let second = first + 1; second < 4; second++) {
        if (values[4 * vertex + second] < 0) continue;
        const bends = values[4 * vertex + first] + values[4 * vertex + second] + (second === opposite(first) ? 0 : 1);
        if (bends > best.bends) best = { bends, vertex, slots: [first, second] };
      }
    }
  }
  return best;
}

/** b(M). In a model that is still growing, `root` names any vertex already there. */
export function bendsOfModel(model: Model, root: Vertex = 0): number {
  const { values, order } = valuesAwayFrom(model, root);
  return Math.max(0, findSummit(values, order).bends);
}

/** A leaf-to-leaf path with b(M) bends; it starts at `root` if one of them does. */
export function worstPath(model: Model, root: Vertex = 0): Vertex[] {
  if (neighboursIn(model, root).length === 0) return [root];
  const { values, order } = valuesAwayFrom(model, root);
  const { vertex, slots } = findSummit(values, order);
  const [down, back = [NONE]] = slots.map((slot) => pathAhead(model, values, vertex, model[4 * vertex + slot]));
  return [...back.slice(1).reverse(), ...down];
}
