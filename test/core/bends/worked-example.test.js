import { describe, expect, test } from 'vitest';
import { ahead, rankNeighbours, valuesOf } from '#core/bends/ahead';
import { bendsAlong, bendsOfModel, worstPath } from '#core/bends/count';
import { certify, leastAhead, leastValues, lowerBoundAt } from '#core/bends/linear';
import { straightOn } from '#core/bends/model';
import { modelAt, runAlgorithm } from '#core/bends/tracing';
import { M1, M2, PAPER_RUN, PAPER_TREE as tree } from '#core/examples/paper';
import { TIES_RUN } from '#core/examples/small';
import { modelOfDrawing } from '#core/grid/drawing';
import { pathBetween } from '#core/tree/walk';
import { bendsOfEveryModel, bruteForceBends } from '#test/support/brute-force.ts';
import { drawingFault, recountBends } from '#test/support/geometry.ts';

const at = (label) => tree.labels.indexOf(label);
const label = (v) => tree.labels[v] ?? '∅';
const [first, second] = [M1, M2].map((drawing) => modelOfDrawing(tree, drawing));
const between = (model, from, to) => bendsAlong(model, pathBetween(tree, at(from), at(to))).length;
const isLine = (model, [x, v, y]) => straightOn(model, at(x), at(v)) === at(y);

test('the 1,458 models of the paper’s tree have 3, 4, 5 and 6 bends in 81, 567, 594 and 216 cases', () => {
  const all = bendsOfEveryModel(tree.edges);
  expect(all).toHaveLength(1458);
  expect([3, 4, 5, 6].map((bends) => all.filter((count) => count === bends).length)).toEqual([81, 567, 594, 216]);
  expect(certify(tree)).toEqual({ bends: 3, witness: at('c') });
  expect(lowerBoundAt(tree, leastValues(tree), at('c'))).toBe(3);
});

describe('Figure 1', () => {
  test.each([
    ['M1', M1, first, 'igc gil gcb ijk cde cba dhn', 5, 'om'],
    ['M2', M2, second, 'igc gij gcd ijk cdh cba dho', 3, 'ef'],
  ])('%s has its straight lines and its worst path', (_, drawing, model, lines, bends, [from, to]) => {
    expect(drawingFault(tree.edges, drawing)).toBeUndefined();
    expect(lines.split(' ').filter((line) => !isLine(model, line))).toEqual([]);
    expect([bendsOfModel(model), recountBends(tree.edges, drawing), between(model, from, to)]).toEqual([
      bends,
      bends,
      bends,
    ]);
    expect(bendsAlong(model, worstPath(model))).toHaveLength(bends);
  });

  test('the values that the paper states', () => {
    const value = (model, p, v) => ahead(model, valuesOf(model), at(p), at(v));
    const ranked = (v, p) =>
      rankNeighbours(second, valuesOf(second), at(v), p && at(p)).map((u) => `${label(u.neighbour)}${u.value}`);
    expect(between(second, 'o', 'm')).toBe(1);
    expect([...'ljg'].map((v) => value(second, 'i', v))).toEqual([0, 1, 2]);
    expect([...'ljg'].map((v) => leastAhead(tree, leastValues(tree), at('i'), at(v)))).toEqual([0, 1, 2]);
    expect([value(first, 'b', 'c'), value(second, 'b', 'c')]).toEqual([3, 2]);
    expect(ranked('i')).toEqual(['g2', 'j1', 'l0', '∅-1']);
    expect(ranked('i', 'g')).toEqual(['j1', 'l0', '∅-1']);
    expect(ranked('g', 'i')).toEqual(['c2', '∅-1', '∅-1']);
  });
});

describe('Figure 3', () => {
  const trace = runAlgorithm(tree, PAPER_RUN.choices);

  test('has these 18 steps', () => {
    const told = trace.steps.map((step) =>
      step.kind === 'add'
        ? `${label(step.vertex)} to ${label(step.parent)} facing ${label(step.facing)}: ${step.bends}`
        : `Balance(${label(step.from)},${label(step.vertex)}) ${step.values.map((u) => label(u.neighbour) + u.value).join(' ')}: ${step.bends}`,
    );
    expect(told).toEqual([
      'i to g facing ∅: 0',
      'l to i facing g: 0',
      'c to g facing i: 0',
      'j to i facing ∅: 1',
      'k to j facing i: 1',
      'm to j facing ∅: 2',
      'Balance(j,i) j1 g0 l0 ∅-1: 2',
      'd to c facing g: 2',
      'b to c facing ∅: 2',
      'f to b facing c: 2',
      'a to b facing ∅: 3',
      'Balance(b,c) g1 b1 d0 ∅-1: 2',
      'e to d facing c: 2',
      'h to d facing ∅: 3',
      'n to h facing d: 3',
      'o to h facing ∅: 4',
      'Balance(d,c) d2 g1 b1 ∅-1: 4',
      'Balance(h,d) c2 h1 e0 ∅-1: 3',
    ]);
  });

  test.each([
    [7, 'jig'],
    [12, 'gcb'],
    [17, 'dcg'],
    [18, 'cdh'],
  ])('step %i makes the line %s', (step, line) => {
    expect([step - 1, step].map((when) => isLine(modelAt(trace, when), line))).toEqual([false, true]);
  });
});

test('careless ties end with 3 bends on the 9-vertex tree, and careful ones with its 2', () => {
  const endsWith = (ties) => runAlgorithm(TIES_RUN.tree, { ...TIES_RUN.choices, ties }).steps.at(-1).bends;
  expect([endsWith('careless'), endsWith('careful'), bruteForceBends(TIES_RUN.tree.edges)]).toEqual([3, 2, 2]);
});
