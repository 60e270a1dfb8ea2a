import { optimalModel } from '#core/bends/linear';
import { lineUp, type Model } from '#core/bends/model';
import { sideNeighbour, smallestTree } from '#core/tree/families';
import { isLeaf, type Tree } from '#core/tree/tree';
import { branch, pathBetween } from '#core/tree/walk';
import type { Family } from './family';
import type { GridPath } from './grid-path';

/** The paper's ⟨T_k, 𝒫_k⟩, for k ≥ 1. Path 0 is P; every other path starts at its v_i, which is vertex i. */
export interface FamilyPk {
  readonly k: number;
  readonly tree: Tree;
  readonly family: Family;
}

export function familyPk(k: number): FamilyPk {
  const tree = smallestTree(k);
  const spine = pathBetween(tree, 0, k + 1);
  const cliques = spine.slice(1, -1).flatMap((v) =>
    branch(tree, v, sideNeighbour(tree, v))
      .filter((u) => isLeaf(tree, u))
      .map((leaf) => pathBetween(tree, v, leaf)),
  );
  return { k, tree, family: [spine, ...cliques] };
}

/** The paper's interval model with ε = ½, doubled so that it lies on the grid: no path of it bends. */
export function intervalModel({ k, family }: FamilyPk): GridPath[] {
  return family.map(([i], path) => (path === 0 ? [0, 2 * k] : [2 * i - 2, 2 * i - 1]).map((x) => ({ x, y: 0 })));
}

/** Ties leave T_k several optimal models. In one of them P bends at every v_i, and in another at none. */
export function modelOfTk({ k, tree }: FamilyPk, spine: 'bent' | 'straight'): Model {
  const model = optimalModel(tree);
  for (let i = 1; i <= k; i++) {
    const [inner, outer] = 2 * i <= k ? [i + 1, i - 1] : [i - 1, i + 1];
    lineUp(model, i, inner, spine === 'bent' ? sideNeighbour(tree, i) : outer);
  }
  return model;
}
