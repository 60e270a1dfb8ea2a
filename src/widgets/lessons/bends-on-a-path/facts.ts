import { M1, M2, PAPER_TREE as tree } from '../../../../content/examples/paper';
import { bendsAlong, bendsOfModel } from '../../../bends/count';
import { certify } from '../../../bends/linear';
import { modelOfDrawing, type Drawing } from '../../../grid/drawing';
import { pathMarks } from '../../../scene/marks';
import type { Scene } from '../../../scene/scene';
import { treeScene } from '../../../scene/tree-scene';
import { vertexNamed, type Vertex } from '../../../tree/tree';
import { pathBetween } from '../../../tree/walk';

function path(from: string, to: string): Vertex[] {
  return pathBetween(tree, vertexNamed(tree, from), vertexNamed(tree, to));
}

function withPath(drawing: Drawing, from: string, to: string): Scene {
  return treeScene(tree, drawing, {
    marks: pathMarks(drawing, path(from, to)),
    summary: `A worst path runs from ${from} to ${to}.`,
  });
}

export const FIGURE_1: readonly Scene[] = [withPath(M1, 'o', 'm'), withPath(M2, 'e', 'f')];

/** The numbers that the lesson quotes. */
export const FACTS = {
  first: bendsOfModel(modelOfDrawing(tree, M1)),
  second: bendsOfModel(modelOfDrawing(tree, M2)),
  oldWorstInSecond: bendsAlong(modelOfDrawing(tree, M2), path('o', 'm')).length,
  best: certify(tree).bends,
  pairings: tree.neighbours.reduce((product, { length }) => product * Math.min(length, 3), 1),
};
