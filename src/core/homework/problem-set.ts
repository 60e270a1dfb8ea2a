import { asPosed, KIND_NAMES, KINDS, problemOf, type KindName } from '#core/exercises/kinds';
import type { Level, Problem } from '#core/exercises/problem';
import type { LinkKeys } from '#core/links/keys';
import { Refusal } from '#core/tree/refusal';
import { fingerprintOf, hashOf, shapeOf } from './fingerprint';
import { isOwnProblem, problemOnOwnTree, type OwnProblem } from './own-problem';

export const MOST_PROBLEMS = 30;

/** The version of new links. Version 1 sets the problems of Practice, and version 2 sets varied ones that do not repeat. */
export const SET_VERSION = 2;

export interface Row {
  readonly kind: KindName;
  readonly level: Level;
  readonly count: number;
}

/** What a teacher chooses, for an assignment and a worksheet alike. */
export interface ProblemSet {
  readonly version: number;
  readonly rows: readonly Row[];
  readonly own: readonly OwnProblem[];
}

export interface SetProblem {
  readonly title: string;
  readonly kind: KindName;
  readonly problem: Problem<unknown>;
  readonly fingerprint: string;
}

/** Where a problem stands in its set. */
export interface Place {
  readonly row: Row;
  readonly inRow: number;
  readonly inSet: number;
}

export function sizeOf({ rows, own }: ProblemSet): number {
  return rows.reduce((sum, { count }) => sum + count, own.length);
}

export function titlesOf({ rows, own }: ProblemSet): string[] {
  return [
    ...rows.flatMap(({ kind, count }) => Array<string>(count).fill(KINDS[kind].title)),
    ...own.map(([task]) => KINDS[task].title),
  ];
}

function setProblemOf(kind: KindName, problem: Problem<unknown>): SetProblem {
  return { kind, problem, title: KINDS[kind].title, fingerprint: fingerprintOf(kind, problem.statement) };
}

/** Says whether a problem is unwelcome at a place, beyond being a repeat within its set. */
export type Objection = (candidate: SetProblem, place: Place) => boolean;

// Some kinds have few trees or graphs. After so many candidates, one that differs only in its names has to do.
const CANDIDATES_FOR_A_NEW_SHAPE = 25;
const MOST_CANDIDATES = 200;

/** The first varied problem, in a sequence that the seed decides, that repeats nothing in the set so far. */
async function freshProblem(
  place: Place,
  seed: number,
  earlier: readonly SetProblem[],
  objects?: Objection,
): Promise<SetProblem> {
  const { kind, level } = place.row;
  const shapeIn = ({ problem: { statement } }: SetProblem): string =>
    // Two problems about paths look different even on one tree, and a problem with no picture has no shape.
    statement.paths || statement.edges.length === 0 ? JSON.stringify(statement) : shapeOf(statement.edges);
  const shapes = new Set(earlier.map(shapeIn));
  for (let count = 1; ; count++) {
    const candidate = setProblemOf(
      kind,
      await problemOf({ kind, level, seed: hashOf(`${seed} ${kind} ${level} ${count}`) }, true),
    );
    const isUnwelcome =
      count <= CANDIDATES_FOR_A_NEW_SHAPE
        ? shapes.has(shapeIn(candidate)) || objects?.(candidate, place)
        : earlier.some(({ fingerprint }) => fingerprint === candidate.fingerprint);
    if (!isUnwelcome || count === MOST_CANDIDATES) return candidate;
  }
}

/** The problems of a set in order. The teacher's own come last. */
export async function problemsOf(
  set: ProblemSet,
  seedOf: (place: Place) => number,
  objects?: Objection,
): Promise<SetProblem[]> {
  // Each kind's code is fetched when it is first needed, and this lets them all arrive at once.
  await Promise.all(set.rows.map(({ kind }) => KINDS[kind].load()));
  const own = await Promise.all(set.own.map(async (one) => setProblemOf(one[0], await asPosed(problemOnOwnTree(one)))));
  const seeded: SetProblem[] = [];
  for (const row of set.rows) {
    for (let inRow = 0; inRow < row.count; inRow++) {
      const place = { row, inRow, inSet: seeded.length };
      const seed = seedOf(place);
      if (set.version === 1) seeded.push(setProblemOf(row.kind, await problemOf({ ...row, seed })));
      else seeded.push(await freshProblem(place, seed, [...own, ...seeded], objects));
    }
  }
  return [...seeded, ...own];
}

function readOwn(text = '[]'): OwnProblem[] {
  try {
    const own: unknown = JSON.parse(text);
    if (Array.isArray(own) && own.every(isOwnProblem)) return own;
  } catch {
    // Said below.
  }
  throw new Refusal('link', 'This link is broken: the teacher’s own tree in it is damaged or cut short.');
}

/** There is none if the link has no `set`. */
export function readSet(keys: LinkKeys): ProblemSet | undefined {
  const row = `(${KIND_NAMES.join('|')})\\.[123]\\.[1-9]\\d?`;
  const listed = keys.text('set', new RegExp(`^(${row}(_${row})*)?$`), 'rows such as count.2.3, with _ between them');
  if (listed === undefined) return undefined;
  const rows = listed
    .split('_')
    .filter(Boolean)
    .map((text) => text.split('.'))
    .map(([kind, level, count]): Row => ({
      kind: kind as KindName,
      level: Number(level) as Level,
      count: Number(count),
    }));
  const set = { version: keys.version, rows, own: readOwn(keys.text('own')) };
  if (sizeOf(set) > MOST_PROBLEMS)
    throw new Refusal('limit', `This link names ${sizeOf(set)} problems, and the limit is ${MOST_PROBLEMS}.`);
  // A drawing that crosses itself is refused now, and not when a student reaches it.
  set.own.forEach(problemOnOwnTree);
  return set;
}

export function keysOfSet({ rows, own }: ProblemSet): { set: string; own: string | false } {
  return {
    set: rows.map(({ kind, level, count }) => `${kind}.${level}.${count}`).join('_'),
    own: own.length > 0 && JSON.stringify(own),
  };
}
