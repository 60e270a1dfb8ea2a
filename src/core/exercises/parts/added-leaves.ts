// What the problems in which the reader grows a tree have in common.
import { demand, readIndex, readList } from '#core/exercises/claim';
import type { Action } from '#core/exercises/problem';
import { canGrow } from '#core/scene/growing';
import { shuffled, type Random } from '#core/tree/random';
import { letterLabel, makeTree, verticesOf, type Edge, type Tree, type Vertex } from '#core/tree/tree';
import { withVerticesMoved } from './renaming';

/** The vertex that each new leaf hangs on, in order. */
export type AddedLeaves = readonly Vertex[];

/** The tree that the reader is given, and one way to complete it. */
export interface Growth {
  readonly given: Tree;
  readonly solution: AddedLeaves;
}

export function withLeaves(given: Tree, added: AddedLeaves): Tree {
  const size = given.labels.length;
  return makeTree(
    [...given.labels, ...added.map((_, i) => letterLabel(size + i))],
    [...given.edges, ...added.map((host, i): Edge => [host, size + i])],
  );
}

/** The only field of such a problem is Undo. */
export function actOnLeaves(given: Tree, added: AddedLeaves, action: Action): AddedLeaves {
  if (action.kind === 'field') return added.slice(0, -1);
  return action.kind === 'vertex' && canGrow(withLeaves(given, added), action.id) ? [...added, action.id] : added;
}

export function leavesFrom(given: Tree, claim: unknown): AddedLeaves {
  const added: Vertex[] = [];
  for (const item of readList(claim, Infinity)) {
    const tree = withLeaves(given, added);
    const host = readIndex(item, tree.labels.length);
    demand(canGrow(tree, host));
    added.push(host);
  }
  return added;
}

/** Whether the leaves hang on more than one of the given vertices. An answer with one place alone is easily guessed. */
export function isSpreadOut({ given, solution }: Growth): boolean {
  return new Set(solution.filter((host) => host < given.labels.length)).size > 1;
}

export function renamedGrowth({ given, solution }: Growth, random: Random): Growth {
  const newVertex = shuffled(verticesOf(given), random);
  return { given: withVerticesMoved(given, newVertex), solution: solution.map((host) => newVertex[host] ?? host) };
}
