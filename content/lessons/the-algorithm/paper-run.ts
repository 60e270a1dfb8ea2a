import { makeRun } from '#core/entries/drawings';
import { PAPER_RUN } from '#core/entries/trees';

export const RUN = makeRun(PAPER_RUN);

/** The addition that causes the first balance step. */
export const OPENING = RUN.trace.steps.findIndex(({ kind }) => kind === 'balance');
