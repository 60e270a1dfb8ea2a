import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { SLOT_RULES } from '#core/bends/trace';
import { drawingAt, makeRun } from '#core/grid/run';
import { ORDERS } from '#core/tree/additions';
import { randomTree, seededRandom } from '#core/tree/random';
import { adjacency, drawingFault, recountBends, turnsAt } from '#test/support/geometry.ts';

const setups = fc
  .record({
    size: fc.integer({ min: 2, max: 70 }),
    seed: fc.nat(),
    order: fc.constantFrom(...ORDERS),
    slots: fc.constantFrom(...SLOT_RULES),
  })
  .map(({ size, ...choices }) => ({
    tree: randomTree(size, seededRandom(choices.seed)),
    choices: { ...choices, start: choices.seed % size },
  }));

function forEachStep(setup, check) {
  const { trace, layout } = makeRun(setup);
  const edges = [];
  trace.steps.forEach((step, i) => {
    if (step.kind === 'add') edges.push([step.parent, step.vertex]);
    check({ step, edges, before: drawingAt(layout, i), after: drawingAt(layout, i + 1) });
  });
}

const holds = (check) =>
  fc.assert(
    fc.property(setups, (setup) => forEachStep(setup, check)),
    { seed: 1, numRuns: 60 },
  );
const sign = ({ x, y }, u, v) => [Math.sign(x[v] - x[u]), Math.sign(y[v] - y[u])];
const length = ({ x, y }, [u, v]) => Math.abs(x[u] - x[v]) + Math.abs(y[u] - y[v]);

test('every step is a proper drawing whose bends, recounted from coordinates, are those of the trace', async () => {
  await holds(({ step, edges, after }) => {
    expect(drawingFault(edges, after)).toBeUndefined();
    expect(recountBends(edges, after)).toBe(step.bends);
    if (step.kind === 'balance')
      expect(turnsAt(after, step.values[0].neighbour, step.vertex, step.values[1].neighbour)).toBe(false);
  });
});

test('a run longer than the gap between keyframes is sound too', () => {
  forEachStep({ tree: randomTree(220, seededRandom(4)) }, ({ edges, after }) =>
    expect(drawingFault(edges, after)).toBeUndefined(),
  );
});

test('an addition that has room moves nothing else', async () => {
  let roomy = 0;
  await holds(({ step, edges, before, after }) => {
    if (step.kind !== 'add') return;
    const [dx, dy] = sign(after, step.parent, step.vertex);
    const wished = {
      x: before.x.with(step.vertex, before.x[step.parent] + dx),
      y: before.y.with(step.vertex, before.y[step.parent] + dy),
    };
    if (drawingFault(edges, wished)) return;
    roomy++;
    expect(after).toEqual(wished);
  });
  expect(roomy).toBeGreaterThan(1000);
});

test('a balance step turns the exchanged branches and no other edge, and lengthens nothing if they fit', async () => {
  let fitted = 0;
  await holds(({ step, edges, before, after }) => {
    if (step.kind !== 'balance') return;
    const around = adjacency(edges);
    const rigid = { x: before.x.slice(), y: before.y.slice() };
    for (const root of step.exchanged.filter((u) => u >= 0)) {
      const [[ax, ay], [bx, by]] = [before, after].map((drawing) => sign(drawing, step.vertex, root));
      const turn = ax * by - ay * bx;
      expect(Math.abs(turn)).toBe(1);
      const members = new Set([root]);
      for (const v of members) {
        for (const u of around.get(v)) if (u !== step.vertex) members.add(u);
        rigid.x[v] = before.x[step.vertex] - turn * (before.y[v] - before.y[step.vertex]);
        rigid.y[v] = before.y[step.vertex] + turn * (before.x[v] - before.x[step.vertex]);
      }
    }
    expect(edges.map(([u, v]) => sign(after, u, v))).toEqual(edges.map(([u, v]) => sign(rigid, u, v)));
    if (drawingFault(edges, rigid, { gapsAllowed: true })) return;
    fitted++;
    expect(edges.filter((edge) => length(after, edge) > length(before, edge))).toEqual([]);
  });
  expect(fitted).toBeGreaterThan(200);
});
