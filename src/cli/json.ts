// The fields written here are a promise: see docs/command.md. They are listed by hand so that no inner field slips out.
import type { Step, Trace } from '#core/bends/trace';
import type { Finished } from '#core/jobs/finished';
import { NONE, type Tree } from '#core/tree/tree';

const VERSION = 1;

export function drawingJson({ tree, drawing, bends, worst, witness }: Finished): string {
  const vertices = tree.labels.map((label, v) => ({ label, x: drawing.x[v], y: drawing.y[v] }));
  return JSON.stringify({ version: VERSION, bends, vertices, edges: tree.edges, worstPath: worst, witness });
}

function publicFields(step: Step): object {
  const { kind, vertex, bends } = step;
  if (kind === 'add')
    return { kind, vertex, parent: step.parent, bends, facing: step.facing === NONE ? null : step.facing };
  const values = step.values.map(({ neighbour, value }) => ({
    neighbour: neighbour === NONE ? null : neighbour,
    value,
  }));
  return { kind, vertex, from: step.from, bends, values, moved: step.exchanged.filter((u) => u !== NONE) };
}

export function traceJson({ labels }: Tree, { steps }: Trace): string {
  return JSON.stringify({ version: VERSION, labels, steps: steps.map(publicFields) });
}
