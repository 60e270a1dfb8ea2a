import { bendsOfModel, certify, type Trace } from '#core/entries/bends';
import { additionsOf, allTrees, seededRandom, verticesOf } from '#core/entries/trees';
import { RUN } from './paper-run';
import { growWith, SWEEPS } from './sweep-orders';
import { tiesRun } from './ties';

const LARGEST = 11;
const trials = Array.from({ length: LARGEST - 1 }, (_, i) => [...allTrees(i + 2)])
  .flat()
  .flatMap((tree) => verticesOf(tree).map((start) => ({ tree, start, best: certify(tree).bends })));

/** Each sweep on every small tree from every start vertex, with the same random sequences. */
export const CONTEST = SWEEPS.map((sweep) => {
  let failures = 0;
  let steps = 0;
  trials.forEach(({ tree, start, best }, seed) => {
    const grown = growWith(sweep, additionsOf(tree, start, 'random', seed), seededRandom(~seed));
    steps += grown.steps;
    if (bendsOfModel(grown.model) > best) failures++;
  });
  return { failures: failures.toLocaleString('en'), steps: steps.toLocaleString('en') };
});

const lastBends = ({ steps }: Trace): number => steps[steps.length - 1].bends;

/** The numbers that the lesson quotes. */
export const FACTS = {
  additions: RUN.trace.additions.length - 1,
  balanceSteps: RUN.trace.steps.filter(({ kind }) => kind === 'balance').length,
  bends: lastBends(RUN.trace),
  largest: LARGEST,
  trials: trials.length.toLocaleString('en'),
  careless: lastBends(tiesRun('careless').trace),
};
