import { expect, test } from 'vitest';
import { hostFrom, TEN_PATHS } from '#core/examples/hosts';
import { epgGraph } from '#core/paths/graphs';
import { epgModel, pathsAfter, traceTransformation } from '#core/paths/transformation';
import { bruteForceBends } from '#test/support/brute-force.ts';
import { recountBends } from '#test/support/geometry.ts';
import { gridEdgesOf, meetingPairs, randomHost, recountGridBends } from '#test/support/path-families.ts';

const stretchesOf = (host) => traceTransformation(host).filter(({ kind }) => kind === 'stretch');

test('the EPG graph equals the VPT graph, within b(T) bends', () => {
  for (let seed = 0; seed < 600; seed++) {
    const host = randomHost(seed, 11);
    const paths = epgModel(host);
    const graph = meetingPairs(paths.map(gridEdgesOf));
    expect(graph, `seed ${seed}`).toEqual(meetingPairs(host.family));
    expect(epgGraph(paths)).toEqual(graph);
    expect(Math.max(...paths.map(recountGridBends)), `seed ${seed}`).toBeLessThanOrEqual(
      bruteForceBends(host.tree.edges),
    );
  }
});

test('each case is named as the paper has it, and adds the bends that its name says', () => {
  for (let seed = 0; seed < 200; seed++) {
    const host = randomHost(seed, 20);
    const steps = traceTransformation(host);
    const auxiliary = steps.find(({ kind }) => kind === 'auxiliary').paths.map(gridEdgesOf);
    steps.forEach((step, i) => {
      if (step.kind !== 'stretch') return;
      const before = pathsAfter(steps.slice(0, i))[step.path];
      const had = gridEdgesOf(before);
      const overlaps = had.some((edge) => auxiliary[step.vertex].includes(edge));
      const byDegree = { 2: 'degree-2', 3: overlaps ? 'round-the-corner' : 'straight-on' };
      expect(step.case).toBe(had.length === 0 ? 'one-vertex' : byDegree[host.tree.neighbours[step.vertex].length]);
      expect(auxiliary[step.vertex]).toEqual(
        expect.arrayContaining(gridEdgesOf(step.result).filter((edge) => !had.includes(edge))),
      );
      const added = recountGridBends(step.result) - recountGridBends(before);
      if (step.case === 'straight-on' || step.case === 'round-the-corner') expect(added).toBe(overlaps ? 1 : 0);
    });
    expect(steps.at(-1).paths).toEqual(pathsAfter(steps));
  }
});

test('the paper’s rules, which stretch no end at a leaf, lose the neighbours of a one-vertex path there', () => {
  const host = hostFrom('a-b-c', ['a b c'], 'a-b a');
  const literal = traceTransformation(host).filter(
    ({ kind, vertex }) => kind !== 'stretch' || host.tree.neighbours[vertex].length > 1,
  );
  expect(meetingPairs(host.family)).toEqual([[0, 1]]);
  expect(meetingPairs(pathsAfter(literal).map(gridEdgesOf))).toEqual([]);
  expect(meetingPairs(epgModel(host).map(gridEdgesOf))).toEqual([[0, 1]]);
});

test('the ten-path example is drawn optimally and shows every case', () => {
  const { tree, drawing, family } = TEN_PATHS;
  expect(family).toHaveLength(10);
  expect(recountBends(tree.edges, drawing)).toBe(bruteForceBends(tree.edges));
  expect(new Set(stretchesOf(TEN_PATHS).map((step) => step.case)).size).toBe(4);
});

test('the trace is plain data', () => {
  const steps = traceTransformation(TEN_PATHS);
  expect(JSON.parse(JSON.stringify(steps))).toEqual(steps);
});

test('a host vertex of degree 4 is refused by name', () => {
  const host = hostFrom('a-u-b c-u-d', ['. c .', 'a u b', '. d .'], 'a-b c-d');
  expect(() => traceTransformation(host)).toThrow(/“u” has degree 4.*without sharing an edge/);
});
