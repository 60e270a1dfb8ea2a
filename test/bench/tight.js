import { rootModel } from '#core/bends/model';
import { modelAt } from '#core/bends/tracing';
import { drawingAt, makeRun } from '#core/grid/run';
import { finish } from '#core/jobs/finished';
import { randomTree, seededRandom } from '#core/tree/random';
import { areaPerVertex, mean, meanEdgeLength } from '#test/support/geometry.ts';
import { printTable } from './report.js';

/** For each step, how many vertices move that are neither the new one nor in an exchanged branch. */
function bystandersMoved({ trace, layout }) {
  return trace.steps.map((step, i) => {
    const model = step.kind === 'balance' && modelAt(trace, i);
    const own = new Set(
      model
        ? step.exchanged.filter((u) => u >= 0).flatMap((u) => rootModel(model, u, step.vertex).order)
        : [step.vertex],
    );
    return layout.moves[i].filter((v, place) => place % 3 === 0 && !own.has(v)).length;
  });
}

export function measure() {
  const rows = [
    [15, 300],
    [50, 200],
    [200, 100],
    [1000, 20],
  ].map(([size, count]) => {
    const trees = Array.from({ length: count }, (_, i) => randomTree(size, seededRandom(i + 1)));
    const tightness = (method) => {
      const drawings = trees.map((tree) => finish({ tree }, method).drawing);
      return `${mean(drawings.map(areaPerVertex)).toFixed(2)}, ${mean(trees.map(({ edges }, i) => meanEdgeLength(edges, drawings[i]))).toFixed(2)}`;
    };
    const runs = trees.map((tree) => makeRun({ tree }));
    const moved = runs.flatMap(bystandersMoved);
    return {
      vertices: size,
      trees: count,
      'linear: area, edge': tightness('linear'),
      'paper: area, edge': tightness('paper'),
      'replay: area': mean(
        runs.map(({ trace, layout }) => areaPerVertex(drawingAt(layout, trace.steps.length))),
      ).toFixed(2),
      'others moved per step': mean(moved).toFixed(2),
      'steps that move none': `${Math.round(100 * mean(moved.map((number) => Number(number === 0))))}%`,
    };
  });
  printTable('Tight drawings', rows);
}
