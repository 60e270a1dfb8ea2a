import { describe, expect, it } from 'vitest';
import { unfoldPair } from '#core/bends/critical';
import { leastAhead, leastValues, lowerBoundAt } from '#core/bends/linear';
import { emptyModel, lineUp, straightOn } from '#core/bends/model';
import { modelAt, runAlgorithm } from '#core/bends/tracing';
import { M1, PAPER_TREE } from '#core/examples/paper';
import { modelOfDrawing } from '#core/grid/drawing';
import { allTrees } from '#core/tree/all-trees';
import { pickOne, randomTree, seededRandom } from '#core/tree/random';
import { NONE, vertexNamed, verticesOf } from '#core/tree/tree';
import { everyModel } from '#test/support/brute-force.ts';
import { adjacency, mostBends, mostBendsFrom } from '#test/support/geometry.ts';

/** One model in slots, with its values found by walking every path. */
function measure(tree, model) {
  const around = adjacency(tree.edges);
  const turns = (a, b, c) => straightOn(model, a, b) !== c;
  const value = (p, v) => (v === NONE ? -1 : mostBendsFrom(around, turns, p, v));
  /** The pairs of slots at v that hold its two largest values. */
  const largestPairs = (v, valueOf = value) => {
    const slots = [...model.subarray(4 * v, 4 * v + 4)];
    const sums = [0, 1, 2, 3].flatMap((i) =>
      [0, 1, 2, 3].slice(i + 1).map((j) => ({
        ends: [slots[i], slots[j]],
        face: j === i + 2,
        sum: valueOf(v, slots[i]) + valueOf(v, slots[j]),
      })),
    );
    const most = Math.max(...sums.map(({ sum }) => sum));
    return sums.filter(({ sum }) => sum === most);
  };
  const isBalanced = (v, valueOf) => largestPairs(v, valueOf).some(({ face }) => face);
  return { model, value, largestPairs, isBalanced, bends: () => mostBends(around, turns) };
}

function slotModel(tree, turns) {
  const model = emptyModel(tree.labels.length);
  tree.neighbours.forEach(([first, ...others], v) => {
    const across = others.find((u) => !turns(first, v, u)) ?? NONE;
    const [left = NONE, right = NONE] = others.filter((u) => u !== across);
    model.set([first, left, across, right], 4 * v);
  });
  return model;
}

/** The definition word for word, trying every ranking of a tie. */
function isCritical(measured, p, v) {
  if (v === NONE) return true;
  const { model, value } = measured;
  const onward = [...model.subarray(4 * v, 4 * v + 4)].filter((u) => u !== p);
  const [b1, b2] = onward.map((u) => value(v, u)).sort((a, b) => b - a);
  return onward.some(
    (u1, i) =>
      value(v, u1) === b1 &&
      isCritical(measured, v, u1) &&
      (value(p, v) === b1 ||
        (value(p, v) === b2 + 1 &&
          onward.some((u2, j) => j !== i && value(v, u2) === b2 && isCritical(measured, v, u2)))),
  );
}

const CASES = [2, 3, 4, 5, 6, 7, 8, 9]
  .flatMap((size) => [...allTrees(size)])
  .map((tree) => {
    const models = Array.from(everyModel(tree.edges), (turns) => measure(tree, slotModel(tree, turns)));
    const pairs = tree.edges
      .flatMap(([u, v]) => [
        [u, v],
        [v, u],
      ])
      .map(([p, v]) => ({ p, v, least: Math.min(...models.map(({ value }) => value(p, v))) }));
    return { tree, models, pairs, best: Math.min(...models.map(({ bends }) => bends())) };
  });

/** Fails with the first model of a small tree on which `holds` is false. */
function onEveryModel(holds) {
  const failure = CASES.flatMap((small) => small.models.filter((measured) => !holds(measured, small)))[0];
  expect(failure?.model).toBeUndefined();
}

describe('on every model of every tree up to 9 vertices', { timeout: 60_000 }, () => {
  it('unfoldPair follows the definition of a critical pair', () => {
    onEveryModel((m, { pairs }) =>
      pairs.every(({ p, v }) => unfoldPair(m.model, p, v)[0].critical === isCritical(m, p, v)),
    );
  });

  it('Lemma 1 and Corollary 1: a critical pair has its least value, which is at most b(T)', () => {
    onEveryModel((m, { pairs, best }) =>
      pairs.every(({ p, v, least }) => !isCritical(m, p, v) || (m.value(p, v) === least && least <= best)),
    );
  });

  it('Lemma 2: no way to balance a vertex raises b(M)', () => {
    onEveryModel((m, { tree }) =>
      verticesOf(tree)
        .filter((v) => !m.isBalanced(v))
        .every((v) =>
          m.largestPairs(v).every(({ ends }) => {
            const after = measure(tree, m.model.slice());
            lineUp(after.model, v, ...ends);
            return after.isBalanced(v) && after.bends() <= m.bends();
          }),
        ),
    );
  });

  it('Lemma 3: a call from a largest neighbour leaves its pair critical', () => {
    const random = seededRandom(3);
    onEveryModel((m, { tree, pairs }) =>
      pairs
        .filter(({ p, v }) => tree.neighbours[v].every((u) => m.value(v, u) <= m.value(v, p)))
        .every((pair) => {
          const after = measure(tree, m.model.slice());
          const balance = (p, v) => {
            for (const u of tree.neighbours[v]) if (u !== p) balance(v, u);
            if (!after.isBalanced(v)) lineUp(after.model, v, ...pickOne(after.largestPairs(v), random).ends);
          };
          balance(pair.p, pair.v);
          return isCritical(after, pair.p, pair.v);
        }),
    );
  });

  it('two vertices that point at each other give b(M); if all is balanced, that is L and b(T)', () => {
    onEveryModel((m, { tree, pairs, best }) => {
      const points = (v, u) => tree.neighbours[v].every((w) => m.value(v, w) <= m.value(v, u));
      const middles = pairs.filter(({ p, v }) => points(p, v) && points(v, p));
      const balanced = verticesOf(tree).every((v) => m.isBalanced(v));
      const bends = m.bends();
      const proves = (z) => bends === best && lowerBoundAt(tree, leastValues(tree), z) === best;
      return (
        middles.length > 0 &&
        middles.every(({ p, v }) => m.value(p, v) + m.value(v, p) === bends && (!balanced || proves(p)))
      );
    });
  });

  it('a model settled everywhere is balanced everywhere', () => {
    onEveryModel((m, { tree, pairs }) => {
      const least = (p, v) => pairs.find((pair) => pair.p === p && pair.v === v)?.least ?? -1;
      return !verticesOf(tree).every((v) => m.isBalanced(v, least)) || verticesOf(tree).every((v) => m.isBalanced(v));
    });
  });
});

it('every pass of Algorithm 1 leaves every vertex settled and balanced', { timeout: 60_000 }, () => {
  for (let seed = 0; seed < 40; seed++) {
    const tree = randomTree(24, seededRandom(seed));
    const trace = runAlgorithm(tree, { slots: 'random', seed });
    trace.steps.forEach((_, i) => {
      if (trace.steps[i + 1]?.kind === 'balance') return;
      const model = modelAt(trace, i + 1);
      const neighbours = tree.neighbours.map((around, v) =>
        around.filter((u) => [...model.subarray(4 * v, 4 * v + 4)].includes(u)),
      );
      const part = { ...tree, neighbours, edges: tree.edges.filter(([u, v]) => neighbours[u].includes(v)) };
      const least = (p, v) => {
        if (v === NONE) return -1;
        const [f1 = -1, f2 = -1] = neighbours[v].flatMap((u) => (u === p ? [] : least(v, u))).sort((a, b) => b - a);
        return Math.max(f1, f2 + 1);
      };
      const { isBalanced } = measure(part, model);
      expect(verticesOf(tree).filter((v) => !isBalanced(v) || !isBalanced(v, least))).toEqual([]);
    });
  }
});

it.each([
  ['b', 'a', true],
  ['c', 'b', true],
  ['i', 'j', true],
  ['f', 'b', false],
  ['g', 'i', false],
  ['c', 'g', false],
])('in M1, as the paper says, whether (%s, %s) is critical is %s', (p, v, critical) => {
  const pair = [p, v].map((label) => vertexNamed(PAPER_TREE, label));
  expect(unfoldPair(modelOfDrawing(PAPER_TREE, M1), ...pair)[0].critical).toBe(critical);
});

it('the rule gives the least value of every pair', () => {
  for (const { tree, pairs } of CASES) {
    const values = leastValues(tree);
    expect(pairs.map(({ p, v }) => leastAhead(tree, values, p, v))).toEqual(pairs.map(({ least }) => least));
  }
});
