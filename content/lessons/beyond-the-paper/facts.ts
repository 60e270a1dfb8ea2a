import { runAlgorithm, workOfAlgorithm, workOfLinearMethod } from '#core/entries/bends';
import { PAPER_RUN, PAPER_TREE, randomTree, seededRandom, type Tree } from '#core/entries/trees';

export interface Work {
  readonly size: number;
  readonly paper: number;
  readonly linear: number;
}

function workOn(tree: Tree): Work {
  return { size: tree.labels.length, paper: workOfAlgorithm(tree), linear: workOfLinearMethod(tree) };
}

/** Both methods, run on one random tree of each size. */
export const WORK: readonly Work[] = [2, 5, 10, 15, 20, 30, 40, 50, 60, 70, 80, 90, 100].map((size) =>
  workOn(randomTree(size, seededRandom(size))),
);

const balanceSteps = runAlgorithm(PAPER_TREE, PAPER_RUN.choices).steps.filter(({ kind }) => kind === 'balance');

/** The numbers that the lesson quotes. */
export const FACTS = {
  work: WORK[WORK.length - 1],
  balanceSteps: balanceSteps.length,
  balanceStepsAtC: balanceSteps.filter(({ vertex }) => PAPER_TREE.labels[vertex] === 'c').length,
};
