import { bendsAlong, worstPath } from '#core/bends/count';
import { certify } from '#core/bends/linear';
import { modelAt, runAlgorithm } from '#core/bends/tracing';
import { modelOfDrawing, type Drawing } from '#core/grid/drawing';
import { packAfter, packOptimal } from '#core/grid/pack';
import type { Setup } from '#core/grid/run';
import { pathMarks } from '#core/scene/marks';
import type { Scene } from '#core/scene/scene';
import { counted } from '#core/scene/sentence';
import { treeScene } from '#core/scene/tree-scene';
import { checkReplayable } from '#core/tree/limits';
import type { Tree, Vertex } from '#core/tree/tree';

export const METHODS = ['linear', 'paper'] as const;

/** A tight drawing with b(T) bends, and the two things that prove it. */
export interface Finished {
  readonly tree: Tree;
  readonly drawing: Drawing;
  readonly bends: number;
  readonly worst: readonly Vertex[];
  readonly witness: Vertex;
}

function drawingByPaper({ tree, choices }: Setup): Drawing {
  checkReplayable(tree.labels.length);
  const trace = runAlgorithm(tree, choices);
  return packAfter(trace, tree, modelAt(trace, trace.steps.length));
}

export function finish(setup: Setup, method: (typeof METHODS)[number] = 'linear'): Finished {
  const { tree } = setup;
  const drawing = method === 'paper' ? drawingByPaper(setup) : packOptimal(tree);
  const model = modelOfDrawing(tree, drawing);
  const worst = worstPath(model);
  return { tree, drawing, bends: bendsAlong(model, worst).length, worst, witness: certify(tree).witness };
}

export function finishedScene({ tree, drawing, worst, bends }: Finished): Scene {
  return treeScene(tree, drawing, {
    marks: pathMarks(drawing, worst),
    summary: `The worst path has ${counted(bends, 'bend')}, the fewest possible.`,
  });
}
