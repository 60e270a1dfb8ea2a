import { PAPER_RUN } from '#core/examples/paper';
import { drawingAt, makeRun } from '#core/grid/run';

export const RUN = makeRun(PAPER_RUN);

const lastAddition = RUN.trace.steps.findLastIndex(({ kind }) => kind === 'add') + 1;

/** The last vertex of the paper's run, and the drawings just before and just after it is added. */
export const LAST_ADDITION = {
  ...RUN.trace.additions[RUN.trace.additions.length - 1],
  before: drawingAt(RUN.layout, lastAddition - 1),
  after: drawingAt(RUN.layout, lastAddition),
};
