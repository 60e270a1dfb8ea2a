import { readGraphsProblem } from '#core/exercises/parts/read-graphs';
import { stretchEndsProblem } from '#core/exercises/parts/stretch-ends';
import type { ProblemMaker } from '#core/exercises/problem';
import { packOptimal } from '#core/grid/pack';
import type { Family } from '#core/paths/family';
import { eptGraph, pairsMissing, pairsOf, sharedPath, vptGraph } from '#core/paths/graphs';
import { MAX_HOST_DEGREE } from '#core/paths/host';
import { firstSuitable, randomTree, seededRandom } from '#core/tree/random';
import { pathBetween } from '#core/tree/walk';

// A larger tree would be too small to follow on a phone.
const VERTICES = { 1: 6, 2: 7, 3: 7 };
const PATHS = { 1: 4, 2: 5, 3: 5 };

/** Some pairs must share an edge, some nothing, and some only a vertex, at so many `places`. No path comes twice. */
function isTelling(family: Family, places: number): boolean {
  const vpt = vptGraph(family);
  const ept = eptGraph(family);
  const narrow = new Set(pairsMissing(vpt, ept).map(([i, j]) => sharedPath(family[i], family[j])[0]));
  const distinct = new Set(family.map((path) => String(path.toSorted()))).size === family.length;
  const lone = family.filter((path) => path.length === 1).length;
  return (
    distinct && lone <= 1 && ept.length >= 2 && narrow.size >= places && vpt.length <= pairsOf(family.length).length - 2
  );
}

/** Read off the VPT graph; then the VPT and EPT graphs; then stretch the ends to make an EPG model. */
export const pathsProblem: ProblemMaker = (level, seed, isVaried) => {
  const random = seededRandom(seed);
  const size = VERTICES[level];
  // Four paths have only a few dozen graphs.
  const count = isVaried ? Math.max(PATHS[level], 5) : PATHS[level];
  const tree = firstSuitable(
    () => randomTree(size, random, MAX_HOST_DEGREE),
    ({ neighbours }) => neighbours.filter(({ length }) => length === MAX_HOST_DEGREE).length >= Math.min(level, 2),
  );
  const family = firstSuitable(
    () => Array.from({ length: count }, () => pathBetween(tree, random(size), random(size))),
    (candidate) => isTelling(candidate, Math.min(level, 2)),
  );
  const host = { tree, family, drawing: packOptimal(tree) };
  return level === 3 ? stretchEndsProblem(host) : readGraphsProblem(host, level === 1 ? ['VPT'] : ['VPT', 'EPT']);
};
