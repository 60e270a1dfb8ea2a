import { bendsAlong, certify } from '#core/entries/bends';
import { bendsIn, modelOfDrawing } from '#core/entries/drawings';
import { M1, M2, PAPER_TREE as tree, pathNamed } from '#core/entries/trees';

/** The numbers that the lesson quotes about the paper's tree. */
export const FACTS = {
  first: bendsIn(tree, M1),
  second: bendsIn(tree, M2),
  oldWorstInSecond: bendsAlong(modelOfDrawing(tree, M2), pathNamed(tree, 'o', 'm')).length,
  best: certify(tree).bends,
  pairings: tree.neighbours.reduce((product, { length }) => product * Math.min(length, 3), 1),
};
