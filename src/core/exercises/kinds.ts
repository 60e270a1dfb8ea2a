import type { Level, Problem, ProblemMaker } from './problem';

export interface Kind {
  readonly title: string;
  /** The slug of the lesson that teaches it. */
  readonly lesson: string;
  load(): Promise<ProblemMaker>;
}

/** Every kind of exercise, by the name that links and stored progress use. */
export const KINDS = {
  count: {
    title: 'Count the bends',
    lesson: 'bends-on-a-path',
    load: async () => (await import('./count')).countProblem,
  },
  values: {
    title: 'Fill in the values',
    lesson: 'bends-ahead',
    load: async () => (await import('./values')).valuesProblem,
  },
  untangle: {
    title: 'Untangle a model',
    lesson: 'balance',
    load: async () => (await import('./untangle')).untangleProblem,
  },
  algorithm: {
    title: 'Be the algorithm',
    lesson: 'the-algorithm',
    load: async () => (await import('./be-the-algorithm')).algorithmProblem,
  },
  witness: {
    title: 'Point to a witness',
    lesson: 'why-nothing-does-better',
    load: async () => (await import('./witness')).witnessProblem,
  },
  smallest: {
    title: 'Build a smallest tree',
    lesson: 'smallest-trees',
    load: async () => (await import('./smallest')).smallestProblem,
  },
  paths: {
    title: 'From paths to graphs',
    lesson: 'from-vpt-to-epg',
    load: async () => (await import('./paths')).pathsProblem,
  },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;

export const KIND_NAMES = Object.keys(KINDS) as KindName[];

/** Names one problem. */
export interface Assignment {
  readonly kind: KindName;
  readonly level: Level;
  readonly seed: number;
}

export async function problemOf({ kind, level, seed }: Assignment): Promise<Problem<unknown>> {
  const make = (await KINDS[kind].load()) as (level: Level, seed: number) => Problem<unknown>;
  return make(level, seed);
}
