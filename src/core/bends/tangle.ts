import type { Tree } from '#core/tree/tree';
import { pathBetween, rootAt } from '#core/tree/walk';
import { bendsOfModel } from './count';
import { certify } from './linear';
import { listedModel, type Model } from './model';

/** A model with a corner wherever there can be one. It has the fewest bends only if every model of the tree has. */
export function tangledModel(tree: Tree): Model {
  const listed = listedModel(tree);
  if (bendsOfModel(listed) > certify(tree).bends) return listed;
  // No model is worse than one in which a longest path turns at every vertex.
  const furthestFrom = (v: number): number => rootAt(tree, v).order.at(-1) ?? v;
  const end = furthestFrom(0);
  const longest = new Set(pathBetween(tree, end, furthestFrom(end)));
  const neighbours = tree.neighbours.map((around) =>
    around.toSorted((u, v) => Number(longest.has(v)) - Number(longest.has(u))),
  );
  return listedModel({ ...tree, neighbours });
}
