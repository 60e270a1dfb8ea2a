import { MAX_DEGREE, NONE, type Vertex } from '#core/tree/tree';
import { pathAhead, valueAt, valuesAwayFrom, type Values } from './ahead';
import { neighbourAt, neighboursIn, opposite, SLOTS, straightOn, type Model, type Slot } from './model';

/** The vertices at which a path turns, in order. */
export function bendsAlong(model: Model, path: readonly Vertex[]): Vertex[] {
  return path.filter((v, i) => i > 0 && i < path.length - 1 && straightOn(model, path[i - 1], v) !== path[i + 1]);
}

/** Where a path comes nearest to the root, and the one or two slots through which it runs down from there. */
interface PathTop {
  readonly bends: number;
  readonly vertex: Vertex;
  readonly slots: readonly Slot[];
}

function topOfWorstPath(values: Values, order: readonly Vertex[]): PathTop {
  const root = order[0];
  const rootValues = SLOTS.map((slot) => valueAt(values, root, slot));
  // Ties go to a path that ends at the root, when the root is a leaf.
  const isLeaf = rootValues.filter((value) => value >= 0).length <= 1;
  const fromRoot = Math.max(...rootValues);
  let best: PathTop = { bends: isLeaf ? fromRoot : -1, vertex: root, slots: [rootValues.indexOf(fromRoot)] };
  for (const vertex of order) {
    for (let first = 0; first < MAX_DEGREE - 1; first++) {
      if (valueAt(values, vertex, first) < 0) continue;
      for (let second = first + 1; second < MAX_DEGREE; second++) {
        if (valueAt(values, vertex, second) < 0) continue;
        const bends =
          valueAt(values, vertex, first) + valueAt(values, vertex, second) + (second === opposite(first) ? 0 : 1);
        if (bends > best.bends) best = { bends, vertex, slots: [first, second] };
      }
    }
  }
  return best;
}

/** b(M). In a model that is still growing, `root` names any vertex already there. */
export function bendsOfModel(model: Model, root: Vertex = 0): number {
  return bendsFromValues(valuesAwayFrom(model, root));
}

/** b(M), for a caller that already has the result of `valuesAwayFrom`. */
export function bendsFromValues({ values, order }: { values: Values; order: readonly Vertex[] }): number {
  return Math.max(0, topOfWorstPath(values, order).bends);
}

/** A leaf-to-leaf path with b(M) bends; it starts at `root` if one of them does. */
export function worstPath(model: Model, root: Vertex = 0): Vertex[] {
  if (neighboursIn(model, root).length === 0) return [root];
  const { values, order } = valuesAwayFrom(model, root);
  const { vertex, slots } = topOfWorstPath(values, order);
  const [down, back = [NONE]] = slots.map((slot) => pathAhead(model, values, vertex, neighbourAt(model, vertex, slot)));
  return [...back.slice(1).reverse(), ...down];
}
