// The example of several figures: a vertex v with a leaf p, and three branches that are each a leaf or a fork.
import { turned } from '#core/entries/bends';
import { blankDrawing, STEP_X, STEP_Y, type Drawing, type Heading } from '#core/entries/drawings';
import { frameAround } from '#core/entries/scenes';
import { treeFromChains, type Tree } from '#core/entries/trees';

export const P = 0;
export const V = 1;
export const A = 2;
export const B = 3;
export const C = 4;
export const EAST = 0;
export const SOUTH = 1;
export const WEST = 2;
export const NORTH = 3;
export const HUB_FRAME = frameAround({ left: -2, top: -1, right: 2, bottom: 1 }, 6.3);

/** The first so many of a, b and c are forks, whose least value is 1. */
export function hubTree(forks: number): Tree {
  return treeFromChains(['p-v v-a v-b v-c', ...['d-a-e', 'g-b-h', 'i-c-j'].slice(0, forks)].join(' '));
}

/** Draws p, a, b and c on these sides of v. */
export function hubDrawing(tree: Tree, sides: readonly Heading[]): Drawing {
  const { x, y } = blankDrawing(tree.labels.length);
  tree.neighbours[V].forEach((u, i) => {
    x[u] = 2 * STEP_X[sides[i]];
    y[u] = STEP_Y[sides[i]];
    tree.neighbours[u].slice(1).forEach((leaf, j) => {
      const side = turned(sides[i], j === 0 ? 1 : -1);
      x[leaf] = x[u] + STEP_X[side];
      y[leaf] = y[u] + STEP_Y[side];
    });
  });
  return { x, y };
}
