import { bendsAlong } from '#core/bends/count';
import { certify } from '#core/bends/linear';
import { M1, M2, PAPER_TREE as tree } from '#core/examples/paper';
import { bendsIn, modelOfDrawing, type Drawing } from '#core/grid/drawing';
import { pathMarks } from '#core/scene/marks';
import type { Scene } from '#core/scene/scene';
import { treeScene } from '#core/scene/tree-scene';
import { pathNamed } from '#core/tree/walk';

function withPath(drawing: Drawing, from: string, to: string): Scene {
  return treeScene(tree, drawing, {
    marks: pathMarks(drawing, pathNamed(tree, from, to)),
    summary: `A worst path runs from ${from} to ${to}.`,
  });
}

export const FIGURE_1: readonly Scene[] = [withPath(M1, 'o', 'm'), withPath(M2, 'e', 'f')];

/** The numbers that the lesson quotes. */
export const FACTS = {
  first: bendsIn(tree, M1),
  second: bendsIn(tree, M2),
  oldWorstInSecond: bendsAlong(modelOfDrawing(tree, M2), pathNamed(tree, 'o', 'm')).length,
  best: certify(tree).bends,
  pairings: tree.neighbours.reduce((product, { length }) => product * Math.min(length, 3), 1),
};
