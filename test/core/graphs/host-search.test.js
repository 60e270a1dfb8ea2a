import { describe, expect, test } from 'vitest';
import { checkModel, epgModelsOn } from '#core/graphs/epg-models';
import { lastHostOf, repairHost, searchForHost } from '#core/graphs/host-search';
import { randomTree, seededRandom } from '#core/tree/random';
import { treeFromChains } from '#core/tree/tree';
import { pathBetween } from '#core/tree/walk';
import {
  bruteCliques,
  graphFrom,
  graphOf,
  grownChordal,
  hasTreeWithPaths,
  isJoined,
  isThreeColourable,
  range,
} from '#test/support/graphs.ts';
import { gridEdgesOf, meetingPairs, recountGridBends } from '#test/support/path-families.ts';

const sorted = (pairs) => pairs.map((pair) => String(pair.toSorted((a, b) => a - b))).sort();

function randomPaths(seed, size, count, degree) {
  const random = seededRandom(seed);
  const tree = randomTree(size, random, degree);
  // Short paths leave the graph in pieces.
  const family = range(count).map(() =>
    pathBetween(tree, random(size), random(size)).slice(0, seed % 3 === 0 ? 2 : undefined),
  );
  return { host: { tree, family }, graph: graphOf(count, meetingPairs(family)) };
}

/** Whatever the trace concludes, this checks it without the code that found it. */
function expectSound(trace) {
  const { graph, obstacle } = trace;
  const host = lastHostOf(trace);
  if (host) {
    expect(sorted(meetingPairs(host.family))).toEqual(sorted(graph.edges));
    expect(host.tree.edges).toHaveLength(host.tree.labels.length - 1);
    expect(host.family.every((path) => path.slice(1).every((v, i) => isJoined(host.tree, path[i], v)))).toBe(true);
  }
  if (!obstacle) expect(Math.max(...host.tree.neighbours.map(({ length }) => length))).toBeLessThanOrEqual(3);
  else if (obstacle.kind === 'cycle') {
    const { cycle } = obstacle;
    expect(new Set(cycle).size).toBeGreaterThan(3);
    cycle.forEach((u, i) =>
      cycle.forEach((v, j) => expect(isJoined(graph, u, v)).toBe([1, cycle.length - 1].includes(Math.abs(i - j)))),
    );
  } else if (obstacle.kind === 'fork') {
    expect(sorted(obstacle.cliques)).toEqual(sorted(bruteCliques(graph, obstacle.vertices)));
    expect(hasTreeWithPaths(obstacle.cliques)).toBe(false);
  } else {
    for (const { branches, path } of obstacle.links)
      expect(host.family[path]).toEqual(expect.arrayContaining([...branches, obstacle.node]));
    expect(isThreeColourable(obstacle.links.map(({ branches }) => branches))).toBe(false);
  }
}

test(
  'the connected chordal graphs up to 8 vertices, and those with a host, are as many as counted elsewhere',
  { timeout: 120_000 },
  () => {
    const counts = [];
    for (let graphs = [graphOf(1, [])]; counts.length < 7;) {
      graphs = grownChordal(graphs);
      const traces = graphs.map((graph) => searchForHost(graph));
      traces.forEach(expectSound);
      for (const { graph, cliques } of traces.slice(0, 60))
        expect(sorted(cliques)).toEqual(sorted(bruteCliques(graph)));
      counts.push([graphs.length, traces.filter(({ obstacle }) => !obstacle).length]);
    }
    expect(counts).toEqual([
      [1, 1],
      [2, 2],
      [5, 5],
      [15, 15],
      [58, 58],
      [272, 270],
      [1614, 1573],
    ]);
  },
);

test('a graph made from a host of degree 3 gets a host and two true models', { timeout: 120_000 }, () => {
  let inPieces = 0;
  for (const seed of range(120)) {
    const { graph } = randomPaths(seed, 1 + (seed % 40), 1 + (seed % 29), 3);
    const trace = searchForHost(graph);
    expect(trace.obstacle).toBeUndefined();
    expectSound(trace);
    const { best, bends } = epgModelsOn(graph, lastHostOf(trace));
    expect(sorted(meetingPairs(best.paths.map(gridEdgesOf)))).toEqual(sorted(graph.edges));
    expect(Math.max(...best.paths.map(recountGridBends))).toBe(bends.best);
    expect([bends.best <= bends.paper, bends.paper <= bends.host, best.isLeast]).toEqual([true, true, true]);
    inPieces += Number(graph.neighbours.some(({ length }) => length === 0));
  }
  expect(inPieces).toBeGreaterThan(10);
});

test(
  'a host of any degree is repaired or refused, and its graph alone gets the same verdict',
  { timeout: 120_000 },
  () => {
    const kinds = range(300).map((seed) => {
      const {
        host: { tree, family: paths },
      } = randomPaths(seed, 6 + (seed % 9), 8 + (seed % 23), 7);
      // With a path at each vertex, no branch is lost in a larger clique.
      const host = { tree, family: seed % 2 ? paths : [...paths, ...tree.labels.map((_, v) => [v])] };
      const graph = graphOf(host.family.length, meetingPairs(host.family));
      const repaired = repairHost(graph, host);
      const searched = searchForHost(graph);
      [repaired, searched].forEach(expectSound);
      expect(repaired.obstacle?.kind).toBe(searched.obstacle?.kind);
      if (repaired.obstacle) return repaired.obstacle.kind;
      if (repaired.cliques) return 'started again';
      return repaired.splits.length > 0 ? 'split' : 'kept';
    });
    expect(new Set(kinds)).toEqual(new Set(['colours', 'started again', 'split', 'kept']));
  },
);

test('a random graph has a sound verdict', () => {
  const kinds = range(300).map((seed) => {
    const random = seededRandom(seed);
    const trace = searchForHost(
      graphOf(
        8,
        range(8).flatMap((u) => range(u).flatMap((v) => (random(10) < 2 + (seed % 7) ? [[v, u]] : []))),
      ),
    );
    expectSound(trace);
    return trace.obstacle?.kind;
  });
  expect(kinds).toEqual(expect.arrayContaining(['cycle', undefined]));
});

describe('outside the class', () => {
  const star = treeFromChains('c-p c-q c-r c-s');
  const family = [...range(4).flatMap((i) => range(i).map((j) => [i + 1, 0, j + 1])), ...range(4).map((i) => [i + 1])];
  const sixPairs = graphOf(10, meetingPairs(family));

  test.each([
    ['cycle', graphFrom('0-1 1-2 2-3 3-4 4-0 0-5')],
    ['fork', graphFrom('0-3 0-4 0-5 0-6 1-4 1-6 2-5 2-6 3-6 4-5 4-6 5-6 3-7 7-8')],
    ['colours', sixPairs],
  ])('the reason is a %s', (kind, graph) => {
    const trace = searchForHost(graph);
    expect(trace.obstacle.kind).toBe(kind);
    expectSound(trace);
  });

  test('a search that runs out of steps says so, and claims nothing', () => {
    expect(repairHost(sixPairs, { tree: star, family }, 1).obstacle).toEqual({ kind: 'gave-up' });
  });
});

test('a model of another graph is not let through', () => {
  const paths = [0, 1].map((from) => [from, from + 1].map((x) => ({ x, y: 0 })));
  expect(() => checkModel(graphFrom('0-1'), paths)).toThrow(/does not give back the graph/);
});
