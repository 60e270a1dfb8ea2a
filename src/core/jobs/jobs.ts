import { storyboardFile } from '#core/export/storyboard';
import { svgBlob } from '#core/export/svg-file';
import type { Recipe } from '#core/formats/recipe';
import type { Drawing } from '#core/grid/drawing';
import { makeRun, type Run } from '#core/grid/run';
import { tidyDrawing } from '#core/grid/tidy';
import { REPLAY_LIMIT } from '#core/tree/limits';
import { finish, finishedScene, type Finished } from './finished';
import { prepare, type Prepared } from './setup';

/** Says what is being done and, if that is known, the share of it that is done. */
export type Report = (task: string, done?: number) => void;

/** A tree small enough to replay has a run; a larger one has only its finished drawing. */
export type Solved = Prepared &
  ({ readonly run: Run; readonly finished?: undefined } | { readonly run?: undefined; readonly finished: Finished });

/** Work that can take long. Each job takes and returns plain data, so it runs in a worker or in place alike. */
export const JOBS = {
  async solve(recipe: Recipe, report: Report): Promise<Solved> {
    report('Reading the tree');
    const prepared = await prepare(recipe);
    if (prepared.tree.labels.length <= REPLAY_LIMIT)
      return { ...prepared, run: makeRun(prepared, (done) => report('Running Algorithm 1', done)) };
    report('Drawing by the linear method');
    return { ...prepared, finished: finish(prepared) };
  },
  async tidy(run: Run, report: Report): Promise<Drawing> {
    report('Packing the drawing');
    return tidyDrawing(run);
  },
  async storyboard({ run, sketchy }: { run: Run; sketchy: boolean }, report: Report): Promise<Blob> {
    report('Drawing every step');
    return new Blob([storyboardFile(run, sketchy)], { type: 'text/html' });
  },
  async picture(finished: Finished, report: Report): Promise<Blob> {
    report('Writing the drawing');
    return svgBlob(finishedScene(finished), false);
  },
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
