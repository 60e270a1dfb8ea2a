import { runAlgorithm } from '#core/bends/algorithm';
import type { Choices, Trace } from '#core/bends/trace';
import type { Tree } from '#core/tree/tree';
import type { Heading } from './drawing';
import { layOutReplay, type ReplayLayout } from './replay-layout';

/** A tree with all that decides how its replay looks. */
export interface Setup {
  readonly tree: Tree;
  readonly choices?: Partial<Choices>;
  /** Which way each addition should point, where its slot leaves a choice of side. */
  readonly headings?: readonly (Heading | undefined)[];
}

/** Algorithm 1 on one tree, with coordinates for every step. Plain data, so a worker can hand it over. */
export interface Run {
  readonly tree: Tree;
  readonly trace: Trace;
  readonly layout: ReplayLayout;
}

export function makeRun({ tree, choices, headings }: Setup, onProgress?: (done: number) => void): Run {
  const trace = runAlgorithm(tree, choices, (done) => onProgress?.(done / 4));
  return { tree, trace, layout: layOutReplay(trace, headings, (done) => onProgress?.((1 + 3 * done) / 4)) };
}
