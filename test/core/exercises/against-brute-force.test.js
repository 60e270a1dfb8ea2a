import { describe, expect, test } from 'vitest';
import { problemOf } from '#core/exercises/kinds';
import { boundsProblem } from '#core/exercises/kinds/bounds';
import { cliqueTreeProblem } from '#core/exercises/kinds/clique-tree';
import { criticalProblem } from '#core/exercises/kinds/critical';
import { edgeListProblem } from '#core/exercises/kinds/edge-list';
import { epgModelProblem } from '#core/exercises/kinds/epg-model';
import { falseStepProblem } from '#core/exercises/kinds/false-step';
import { intervalsProblem } from '#core/exercises/kinds/intervals';
import { oneMoreBendProblem } from '#core/exercises/kinds/one-more-bend';
import { plainText } from '#core/scene/sentence';
import { bruteForceBends, everyModel } from '#test/support/brute-force.ts';
import { adjacency, drawingOf, mostBendsFrom, recountAhead } from '#test/support/geometry.ts';
import { bruteCliques, graphOf, range, subsetsOf } from '#test/support/graphs.ts';
import { gridEdgesOf, meetingPairs, recountGridBends } from '#test/support/path-families.ts';

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
const sceneOf = (problem, picture = 0, answer = problem.blank) => problem.view(answer).pictures[picture].scene;
const edgesOf = (scene) => scene.edges.map(({ from, to }) => [from, to]);
const field = (id, value) => ({ kind: 'field', id, value });
const pick = (id) => ({ kind: 'vertex', picture: 0, id });
const isRight = (problem, actions) => problem.grade(actions.reduce(problem.act, problem.blank)).right;

function leastOverEveryModel(edges, p, v) {
  const around = adjacency(edges);
  return Math.min(...[...everyModel(edges)].map((turns) => mostBendsFrom(around, turns, p, v)));
}

describe.each([1, 2])('at level %i', { timeout: 60_000 }, (level) => {
  test('b(T) of the listed edges is that of brute force, and no other number passes', () => {
    const answers = seeds(12).map((seed) => {
      const problem = edgeListProblem(level, seed);
      const edges = [...plainText(problem.prompt).matchAll(/(\w)\u2060–\u2060(\w)/g)].map(([, ...ends]) =>
        ends.map((end) => end.charCodeAt(0) - 97),
      );
      const best = bruteForceBends(edges);
      expect([0, 1, 2, 3, 4].filter((bends) => problem.grade({ ...problem.solution, bends }).right)).toEqual([best]);
      return best;
    });
    expect(new Set(answers).size).toBeGreaterThan(1);
  });

  test('the critical pairs are those of the definition, recounted from the picture', () => {
    for (const seed of seeds(40)) {
      const problem = criticalProblem(level, seed);
      const scene = sceneOf(problem);
      const edges = edgesOf(scene);
      const drawing = drawingOf(scene.vertices);
      const isCritical = (p, v) => {
        const value = recountAhead(edges, drawing, p, v);
        const onward = adjacency(edges)
          .get(v)
          .filter((u) => u !== p)
          .map((u) => [recountAhead(edges, drawing, v, u), isCritical(v, u)]);
        const [first, second] = [...onward, [-1, true], [-1, true]].sort((a, b) => b[0] - a[0] || b[1] - a[1]);
        return (value === first[0] && first[1]) || (value === second[0] + 1 && first[1] && second[1]);
      };
      const pairs = scene.marks.map(({ vertex, toward }) => ({ kind: 'edge', picture: 0, from: vertex, to: toward }));
      const critical = pairs.filter(({ from, to }) => isCritical(from, to));
      expect(isRight(problem, critical)).toBe(true);
      for (const pair of pairs) expect(isRight(problem, [...critical, pair])).toBe(false);
    }
  });

  test('the vertices that force one more bend are as few as can be', () => {
    for (const seed of seeds(level === 1 ? 8 : 2)) {
      const problem = oneMoreBendProblem(level, seed);
      const bendsAfter = (added) => bruteForceBends(edgesOf(sceneOf(problem, 0, added)));
      const before = bendsAfter([]);
      expect(bendsAfter(problem.solution)).toBe(before + 1);
      const places = sceneOf(problem).vertices.filter(({ action }) => action);
      if (problem.solution.length > 1) expect(places.filter(({ id }) => bendsAfter([id]) > before)).toEqual([]);
      expect(
        isRight(problem, [...problem.solution, sceneOf(problem, 0, problem.solution).vertices.length - 1].map(pick)),
      ).toBe(false);
    }
  });
});

test('the first false step is the first that brute force refutes', { timeout: 60_000 }, () => {
  const found = seeds(12).map((seed) => {
    const problem = falseStepProblem(1, seed);
    const edges = edgesOf(sceneOf(problem));
    const steps = problem.sheet.lines.map((line) => {
      const [p, v] = line.flatMap(({ vertex }) => vertex ?? []);
      const claimed = Number(/(\d+)\D*$/.exec(plainText(line))[1]);
      return {
        claimed,
        truth: plainText(line).includes('So at') ? bruteForceBends(edges) : leastOverEveryModel(edges, p, v),
      };
    });
    const first = steps.findIndex(({ claimed, truth }) => claimed !== truth);
    const passing = steps.flatMap((_, step) =>
      seeds(6)
        .filter((number) => isRight(problem, [field('step', step), field('number', number)]))
        .map((number) => [step, number]),
    );
    expect(passing).toEqual([[first, steps[first].truth]]);
    return first;
  });
  expect(new Set(found).size).toBeGreaterThan(3);
});

test('the sizes are those of the paper’s formulas', () => {
  const sizeOf = (k) => (k % 2 === 0 ? 2 ** ((k + 4) / 2) - 2 : 3 * 2 ** ((k + 1) / 2) - 2);
  for (const seed of seeds(90)) {
    const problem = boundsProblem(1 + (seed % 3), seed);
    const [[s, t], [k], [n]] = problem.sheet.lines.map((line) => plainText(line).match(/\d+/g).map(Number));
    const answers = [2 ** (s + 1) + 2 ** (t + 1) - 2, sizeOf(k), seeds(20).findLast((bends) => sizeOf(bends) <= n)];
    const entries = answers.map((value, i) => field(String(i), value));
    expect(isRight(problem, entries)).toBe(true);
    answers.forEach((value, i) => expect(isRight(problem, [...entries, field(String(i), value + 1)])).toBe(false));
  }
});

test.each([1, 2, 3])(
  'at level %i a model of the graph passes wherever it is drawn, and none with a path cut off',
  (level) => {
    for (const seed of seeds(15)) {
      const problem = epgModelProblem(level, seed);
      const { paths } = problem.solution;
      expect(meetingPairs(paths.map(gridEdgesOf)).map(String)).toEqual(edgesOf(sceneOf(problem, 1)).map(String));
      expect(Math.max(...paths.map(recountGridBends))).toBeLessThanOrEqual(1);
      const mirrored = paths.flatMap((points, path) => [
        field('path', path),
        ...points.map(({ x, y }) => pick(6 * y + 5 - x)),
      ]);
      expect(isRight(problem, mirrored)).toBe(true);
      expect(isRight(problem, [...mirrored, field('erase', 0), pick(0), pick(6)])).toBe(false);
    }
  },
);

/** A graph has intervals exactly if some order of its vertices has no gap among the later neighbours of each. */
function hasIntervals(size, edges) {
  const joined = (a, b) => edges.some(([u, v]) => (u === a && v === b) || (u === b && v === a));
  const extend = (order) =>
    order.length === size ||
    seeds(size).some(
      (v) =>
        !order.includes(v) &&
        order.every((u, i) => !joined(u, v) || order.slice(i + 1).every((w) => joined(u, w))) &&
        extend([...order, v]),
    );
  return extend([]);
}

test('intervals pass if they give the graph, and three paths pass only if no order of the vertices would do', () => {
  const verdicts = seeds(40).map((seed) => {
    const problem = intervalsProblem(3, seed);
    const hasModel = hasIntervals(7, edgesOf(sceneOf(problem, 1)));
    const triples = seeds(7).flatMap((a) => seeds(a).flatMap((b) => seeds(b).map((c) => [a, b, c])));
    expect(
      triples.some((three) =>
        isRight(
          problem,
          three.map((path) => field('triple', path)),
        ),
      ),
    ).toBe(!hasModel);
    if (!hasModel) return false;
    const { intervals } = problem.solution;
    const covered = intervals.map(([from, to]) => seeds(to + 1).slice(from));
    expect(meetingPairs(covered).map(String)).toEqual(edgesOf(sceneOf(problem, 1)).map(String));
    expect(
      isRight(
        problem,
        intervals.flatMap((ends, row) => ends.map((column) => pick(7 * row + 6 - column))),
      ),
    ).toBe(true);
    return true;
  });
  expect(new Set(verdicts).size).toBe(2);
});

test('a closing question waits for an answer, and takes only a worst path', async () => {
  const problem = await problemOf({ kind: 'untangle', level: 1, seed: 3 });
  const { main, entries } = problem.solution;
  expect(problem.grade({ main, entries: {} })).toMatchObject({ right: false });
  expect(problem.grade({ main, entries: {} }).mistake).toBeUndefined();
  expect(problem.grade({ main, entries: { from: entries.to, to: entries.from } }).right).toBe(true);
  expect(problem.grade({ main, entries: { from: 0, to: 1 } }).mistake).toMatch(/not a worst/);
});

test('of all sets of edges on the maximal cliques, just the trees in which each vertex is a path pass', () => {
  for (const seed of seeds(8)) {
    const problem = cliqueTreeProblem(1, seed);
    const { vertices } = sceneOf(problem, 1);
    const captions = sceneOf(problem).marks.flatMap(({ text }) => text ?? []);
    const cliques = bruteCliques(graphOf(vertices.length, edgesOf(sceneOf(problem, 1))));
    expect(captions.toSorted()).toEqual(cliques.map((clique) => clique.map((v) => vertices[v].label).join('')).sort());

    const nodes = range(captions.length);
    const isTreeOn = (some, edges) =>
      edges.length === some.length - 1 &&
      some.reduce(
        (reached) => new Set([...reached, ...edges.filter((edge) => edge.some((i) => reached.has(i))).flat()]),
        new Set([some[0]]),
      ).size === some.length;
    for (const edges of subsetsOf(nodes.flatMap((j) => range(j).map((i) => [i, j])))) {
      const isPath = ({ label }) => {
        const holders = nodes.filter((i) => captions[i].includes(label));
        const within = edges.filter((edge) => edge.every((i) => holders.includes(i)));
        return isTreeOn(holders, within) && holders.every((i) => within.filter((edge) => edge.includes(i)).length < 3);
      };
      expect(problem.grade({ edges }).right).toBe(isTreeOn(nodes, edges) && vertices.every(isPath));
    }
  }
});
