import type { Tree, Vertex } from '#core/tree/tree';
import { rootAt } from '#core/tree/walk';

/** The vertices checked so far, one bit each: so this is for trees of at most 31 vertices. */
export type Checked = number;

/**
 * Balance may call the branches of a vertex in any order, so one addition allows many post-orders. This follows them
 * all at once, by keeping every set of checked vertices that fits what has been seen.
 */
export interface PostOrders {
  /** Everywhere the traversal can get to while it meets only vertices that need nothing done. */
  passOver(from: Iterable<Checked>, needsNothing: (v: Vertex) => boolean): Set<Checked>;
  /** Where it can be just after checking v; nowhere if v cannot be next. */
  check(from: Iterable<Checked>, v: Vertex): Checked[];
  /** Every vertex checked. */
  readonly finished: Checked;
}

export function postOrdersFrom(tree: Tree, root: Vertex): PostOrders {
  const { order, parent } = rootAt(tree, root);
  const below = tree.labels.map((_, v) => 1 << v);
  for (const v of order.slice(1).reverse()) below[parent[v]] |= below[v];

  function canBeNext(checked: Checked): Vertex[] {
    // A call that has begun must finish before any other begins.
    const open = order.findLast((v) => checked & below[v] && !(checked & (1 << v))) ?? root;
    return order.filter((v) => below[open] & (1 << v) && (below[v] & ~checked) === 1 << v);
  }

  return {
    passOver(from, needsNothing) {
      const reached = new Set(from);
      for (const checked of reached)
        for (const v of canBeNext(checked)) if (needsNothing(v)) reached.add(checked | (1 << v));
      return reached;
    },
    check: (from, v) =>
      [...from].filter((checked) => canBeNext(checked).includes(v)).map((checked) => checked | (1 << v)),
    finished: below[root],
  };
}
