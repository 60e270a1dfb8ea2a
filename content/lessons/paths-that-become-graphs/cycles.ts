// The two puzzles: four paths whose graph is a cycle, on a tree and on a grid.
import type { Box } from '#core/entries/drawings';
import type { Pair } from '#core/entries/graphs';
import { called, type Tag } from '#core/entries/path-pictures';
import { counted, italic, say, stress, type Sentence } from '#core/entries/scenes';
import { hostFrom } from '#core/entries/trees';

export const PUZZLE_HOST = hostFrom('a-b-c-d-e b-f b-g d-h', ['. f . h .', 'a b c d e', '. g . . .'], 'f-d');
export const BOARD: Box = { left: 0, top: 0, right: 5, bottom: 3 };

const degreeOf = (path: number, pairs: readonly Pair[]): number => pairs.filter((pair) => pair.includes(path)).length;

/** With four vertices, only the cycle has two edges at each. */
export function isFourCycle(count: number, pairs: readonly Pair[]): boolean {
  return count === 4 && [0, 1, 2, 3].every((path) => degreeOf(path, pairs) === 2);
}

/** Why four paths or more are not the cycle. */
export function shortfall(tags: readonly Tag[], pairs: readonly Pair[], shared: string): Sentence {
  if (tags.length > 4) return say`That is ${tags.length} paths, and the cycle has four. Remove some.`;
  const odd = tags.findIndex((_, path) => degreeOf(path, pairs) !== 2);
  return say`Not yet. ${called(tags[odd])} shares ${shared} with ${counted(degreeOf(odd, pairs), 'other path')}, and in a cycle each meets two. Remove one and try again.`;
}

export const TREE_SOLVED = say`${stress('fresh', 'A cycle.')} It needs ${italic('b')}, the vertex of degree 4. All four paths pass through it, so their VPT graph has both diagonals.`;
export const GRID_SOLVED = say`${stress('fresh', 'A cycle,')} and no path has more than one bend.`;
