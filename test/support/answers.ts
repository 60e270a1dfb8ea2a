// Builds the actions that enter a problem's solution, through what its view offers.
import type { KindName } from '#core/exercises/kinds';
import type { CliqueTreeAnswer } from '#core/exercises/kinds/clique-tree';
import type { CountAnswer } from '#core/exercises/kinds/count';
import type { EpgAnswer } from '#core/exercises/kinds/epg-model';
import type { IntervalsAnswer } from '#core/exercises/kinds/intervals';
import type { WitnessAnswer } from '#core/exercises/kinds/witness';
import type { AddedLeaves } from '#core/exercises/parts/added-leaves';
import type { GraphsAnswer } from '#core/exercises/parts/read-graphs';
import type { StretchAnswer } from '#core/exercises/parts/stretch-ends';
import type { Turn } from '#core/exercises/parts/turns';
import type { Action, Entries, Problem } from '#core/exercises/problem';
import type { SetProblem } from '#core/homework/problem-set';
import { playedSwings } from './turns.ts';

/** The answer to a problem that ends with a closing question. */
interface Closed<Main> {
  readonly main: Main;
  readonly entries: Entries;
}

function field(id: string, value: number | undefined): Action {
  return { kind: 'field', id, value };
}

function pick(id: number): Action {
  return { kind: 'vertex', picture: 0, id };
}

function typed(entries: Entries): Action[] {
  return Object.entries(entries).map(([id, value]) => field(id, value));
}

function pressed(problem: Problem<unknown>, answer: unknown): Action[] {
  const rows = (problem.view(answer).fields ?? []).filter((row) => row.kind === 'buttons');
  return rows.flatMap(({ id, chosen = [] }) => chosen.map((value) => field(id, value)));
}

function swung(problem: Problem<unknown>, turns: readonly Turn[]): Action[] {
  return playedSwings(
    {
      blank: [],
      view: (main) => problem.view({ main, entries: {} }),
      act: (main, action) => (problem.act({ main, entries: {} }, action) as Closed<readonly Turn[]>).main,
    },
    turns,
  );
}

/** Each takes its own kind's answer. A kind that is not listed has only fields. */
const BY_KIND: Partial<Record<KindName, (problem: Problem<unknown>, solution: never) => Action[]>> = {
  count: (_, { ends, bends }: CountAnswer) => [...ends.map(pick), field('bends', bends)],
  untangle: swung,
  algorithm: swung,
  witness: (_, { vertex, values }: Required<WitnessAnswer>) => [
    pick(vertex),
    ...['Largest', 'Second', 'Third'].map((id, i) => field(id, values[i])),
  ],
  critical: pressed,
  smallest: (_, added: AddedLeaves) => added.map(pick),
  'one-more-bend': (_, added: AddedLeaves) => added.map(pick),
  paths: (problem, solution: GraphsAnswer | StretchAnswer) =>
    'graphs' in solution
      ? pressed(problem, solution)
      : solution.toward.flatMap((ways, path) => [field('path', path), ...ways.map((v) => pick(-1 - v))]),
  'epg-model': (_, { paths }: EpgAnswer) =>
    paths.flatMap((points, path) => [field('path', path), ...points.map(({ x, y }) => pick(6 * y + x))]),
  'clique-tree': (_, { edges }: CliqueTreeAnswer) => edges.flat().map((node) => pick(1000 + node)),
  intervals: (_, { intervals, triple }: IntervalsAnswer) => [
    ...intervals.flatMap((ends, row) => ends.map((column) => pick(7 * row + column))),
    ...triple.map((path) => field('triple', path)),
  ],
};

export function rightActions({ kind, problem }: Pick<SetProblem, 'kind' | 'problem'>): Action[] {
  const { main = problem.solution, entries = {} } = problem.solution as Partial<Closed<unknown>>;
  const mainActions = BY_KIND[kind]?.(problem, main as never) ?? typed(main as Entries);
  return [...mainActions, ...typed(entries)];
}
