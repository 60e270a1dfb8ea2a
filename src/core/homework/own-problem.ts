import { countOn } from '#core/exercises/kinds/count';
import { edgeListOn } from '#core/exercises/kinds/edge-list';
import { untangleOn } from '#core/exercises/kinds/untangle';
import type { Problem } from '#core/exercises/problem';
import { readDrawing } from '#core/links/drawing-code';
import { isConnected } from '#core/paths/graph-shape';
import { Refusal } from '#core/tree/refusal';
import { makeTree, type Edge } from '#core/tree/tree';

export const OWN_TASKS = ['untangle', 'count', 'edge-list'] as const;
const FEWEST_VERTICES = 4;
const MOST_VERTICES = 30;

/** A problem on the teacher's own tree, as a link holds it. `drawing` is from `writeDrawing`. */
export type OwnProblem = readonly [
  task: (typeof OWN_TASKS)[number],
  labels: readonly string[],
  edges: readonly Edge[],
  drawing: string,
];

export function isOwnProblem(value: unknown): value is OwnProblem {
  if (!Array.isArray(value)) return false;
  const [task, labels, edges, drawing] = value;
  const isVertex = (v: unknown): boolean => Number.isInteger(v) && labels[v as number] !== undefined;
  return (
    OWN_TASKS.includes(task) &&
    typeof drawing === 'string' &&
    Array.isArray(labels) &&
    labels.length <= MOST_VERTICES &&
    labels.every((label) => typeof label === 'string') &&
    Array.isArray(edges) &&
    edges.length === labels.length - 1 &&
    edges.every((edge) => Array.isArray(edge) && edge.length === 2 && edge.every(isVertex)) &&
    isConnected(labels.length, edges)
  );
}

export function checkOwnSize(size: number): void {
  if (size < FEWEST_VERTICES || size > MOST_VERTICES)
    throw new Refusal(
      'limit',
      `A problem needs a tree of ${FEWEST_VERTICES} to ${MOST_VERTICES} vertices, and this one has ${size}.`,
    );
}

export function problemOnOwnTree([task, labels, edges, code]: OwnProblem): Problem<unknown> {
  checkOwnSize(labels.length);
  if (labels.includes('') || new Set(labels).size < labels.length)
    throw new Refusal('option', 'Students answer by naming vertices, so each vertex needs a name of its own.');
  const tree = makeTree(labels, edges);
  const drawing = readDrawing(tree, code);
  if (task === 'count') return countOn(tree, drawing) as Problem<unknown>;
  if (task === 'edge-list') return edgeListOn(tree, edges) as Problem<unknown>;
  const problem = untangleOn(tree, drawing);
  if (!problem)
    throw new Refusal('option', 'This drawing has the fewest bends already, so there is nothing to untangle.');
  return problem as Problem<unknown>;
}
