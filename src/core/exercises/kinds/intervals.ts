import { ascending, readIndexes, readParts, readTuple } from '#core/exercises/claim';
import { faultInModel } from '#core/exercises/parts/model-fault';
import { slip, toggledIn, unfinished, type Field, type Picture, type ProblemMaker } from '#core/exercises/problem';
import { isAsteroidal, isConnected } from '#core/paths/graph-shape';
import { pairsOf, vptGraph, type Pair } from '#core/paths/graphs';
import { graphScene } from '#core/scene/paths/graph-scene';
import { called, tagsFor, type Tag } from '#core/scene/paths/layout';
import type { Mark, Scene } from '#core/scene/scene';
import { listOf, say } from '#core/scene/sentence';
import { firstSuitable, seededRandom, shuffled, type Random } from '#core/tree/random';
import { treeFromChains } from '#core/tree/tree';
import { pathBetween } from '#core/tree/walk';

/** The columns picked in one row: none, one, or both ends. */
type Interval = readonly number[];

export interface IntervalsAnswer {
  readonly intervals: readonly Interval[];
  /** The paths offered as proof that there is no model. */
  readonly triple: readonly number[];
}

const PATHS = { 1: 5, 2: 6, 3: 7 };
const COLUMNS = 7;
const ROW_HEIGHT = 0.8;
const COLUMN_NUMBERS = Array.from({ length: COLUMNS }, (_, x): Mark => ({
  kind: 'text',
  at: { x, y: -0.6 },
  text: String(x + 1),
  tone: 'ink',
  size: 0.34,
}));
const SPIDER = treeFromChains('o-a-b o-c-d o-e-f');

function overlaps(intervals: readonly Interval[]): Pair[] {
  const reaches = (i: number, j: number): boolean => Math.max(...intervals[i]) >= Math.min(...intervals[j]);
  return pairsOf(intervals.length).filter(([i, j]) => reaches(i, j) && reaches(j, i));
}

function withModel(count: number, random: Random): { wanted: Pair[]; solution: IntervalsAnswer } {
  const intervals = firstSuitable(
    () =>
      Array.from({ length: count }, () => random(COLUMNS)).map((from) => [
        from,
        Math.min(COLUMNS - 1, from + random(4)),
      ]),
    (candidate) => {
      const pairs = overlaps(candidate);
      return isConnected(count, pairs) && pairs.length >= count && pairs.length <= 1.5 * count;
    },
  );
  return { wanted: overlaps(intervals), solution: { intervals, triple: [] } };
}

/** Paths of a tree never make a cycle without a diagonal, so a triple is the only obstacle. */
function withoutModel(count: number, random: Random): { wanted: Pair[]; solution: IntervalsAnswer } {
  const triples = pairsOf(count).flatMap(([a, b]) =>
    Array.from({ length: count - b - 1 }, (_, i) => [a, b, b + 1 + i]),
  );
  const tips = [2, 4, 6].map((leaf) => [leaf]);
  const { wanted, triple = [] } = firstSuitable(
    () => {
      const others = Array.from({ length: count - 3 }, () => pathBetween(SPIDER, random(7), 2 + 2 * random(3)));
      const wanted = vptGraph(shuffled([...tips, ...others], random));
      return {
        wanted,
        triple: isConnected(count, wanted) ? triples.find((three) => isAsteroidal(wanted, three)) : undefined,
      };
    },
    ({ triple }) => triple !== undefined,
  );
  return { wanted, solution: { intervals: Array.from({ length: count }, () => []), triple } };
}

/** A row for each path, so that those which overlap can all be seen. */
function rowsScene(tags: readonly Tag[], intervals: readonly Interval[]): Scene {
  const spans = intervals.map((columns) => [Math.min(...columns), Math.max(...columns)]);
  return {
    vertices: tags.flatMap(({ name }, row) =>
      Array.from({ length: COLUMNS }, (_, x) => ({
        id: row * COLUMNS + x,
        label: '',
        x,
        y: row * ROW_HEIGHT,
        shape: 'spot' as const,
        tone: 'faint' as const,
        action: `${name}, column ${x + 1}`,
      })),
    ),
    edges: [],
    marks: tags
      .flatMap(({ name, tone }, row): Mark[] => {
        const [from, to] = spans[row];
        const y = row * ROW_HEIGHT;
        const bar: Mark = {
          kind: 'strand',
          key: name,
          points: [
            { x: from - 0.25, y },
            { x: to + 0.25, y },
          ],
          tone,
          width: 0.3,
          opacity: 0.6,
        };
        return [{ kind: 'text', at: { x: -0.9, y }, text: name, tone, size: 0.4 }, ...(from <= to ? [bar] : [])];
      })
      .concat(COLUMN_NUMBERS),
    frame: { left: -1.4, top: -1, right: COLUMNS - 0.4, bottom: (tags.length - 1) * ROW_HEIGHT + 0.6 },
    plain: true,
    description:
      `A row of ${COLUMNS} columns for each path. ${spans.map(([from, to], row) => (from <= to ? `${tags[row].name} covers ${from + 1} to ${to + 1}.` : '')).join(' ')}`.trim(),
  };
}

/** Find an interval model of a graph. At level 3 there may be none, and then three paths must prove it. */
export const intervalsProblem: ProblemMaker<IntervalsAnswer> = (level, seed) => {
  const random = seededRandom(seed);
  const mayFail = level === 3;
  const { wanted, solution } = (mayFail && random(2) === 0 ? withoutModel : withModel)(PATHS[level], random);
  const hasModel = solution.triple.length === 0;
  const tags = tagsFor(solution.intervals);
  const graph: Picture = { title: 'The graph', scene: graphScene(tags, wanted) };
  const three = listOf(solution.triple.map((path) => called(tags[path])));
  const task = 'Give each vertex an interval, so that two share a column exactly when they are joined.';
  const otherwise = mayFail ? ' If that cannot be done, name three of which none can lie between the other two.' : '';

  return {
    statement: { edges: wanted },
    prompt: say`${task} Pick its first and last column in its row.${otherwise}`,
    blank: { intervals: tags.map(() => []), triple: [] },
    view({ intervals, triple }) {
      const obstacle: Field = {
        kind: 'buttons',
        id: 'triple',
        label: say`No model, because of`,
        options: tags.map(called),
        chosen: triple,
      };
      return { pictures: [{ scene: rowsScene(tags, intervals) }, graph], fields: mayFail ? [obstacle] : [] };
    },
    act({ intervals, triple }, action) {
      if (action.kind === 'field') return { intervals, triple: toggledIn(triple, action.value ?? 0) };
      if (action.kind !== 'vertex') return { intervals, triple };
      const row = Math.floor(action.id / COLUMNS);
      const column = action.id % COLUMNS;
      return {
        triple: [],
        intervals: intervals.with(row, intervals[row].length === 1 ? [intervals[row][0], column] : [column]),
      };
    },
    grade({ intervals, triple }) {
      if (triple.length > 0) {
        if (triple.length !== 3) return unfinished(say`Name exactly three paths, or none.`);
        return isAsteroidal(wanted, triple)
          ? {
              right: true,
              reason: say`Each two of them are linked by paths that miss the third, so none can lie in the middle.`,
            }
          : slip(
              'named three paths that prove nothing',
              say`Those three prove nothing: one of them meets every chain of paths that links the other two.`,
            );
      }
      const empty = intervals.findIndex(({ length }) => length === 0);
      if (empty >= 0) return unfinished(say`${called(tags[empty])} has no interval yet.`);
      return (
        faultInModel(tags, wanted, overlaps(intervals), 'column') ?? {
          right: true,
          reason: say`This is an interval graph: it needs no bend.`,
        }
      );
    },
    claimOf: ({ intervals, triple }) => ({
      intervals: intervals.map((ends) => ascending([...new Set(ends)])),
      triple: ascending(triple),
    }),
    answerFrom(claim) {
      const { intervals, triple } = readParts(claim);
      return {
        intervals: readTuple(intervals, tags.length).map((ends) => readIndexes(ends, COLUMNS, 2)),
        triple: readIndexes(triple, tags.length),
      };
    },
    hints: [
      say`Each set of vertices that are all joined, and to which none can be added, needs a column. Order those sets so that no vertex has a gap.`,
      hasModel
        ? say`There is a model in which ${called(tags[solution.intervals.findIndex(([, to]) => to === Math.min(...solution.intervals.map(([, end]) => end)))])} ends first.`
        : say`There is no model. One of the three is ${called(tags[solution.triple[0]])}.`,
    ],
    solution,
    worked: [
      hasModel
        ? say`One model, by columns: ${listOf(solution.intervals.map(([from, to], path) => say`${called(tags[path])} ${from + 1}${to > from ? ` to ${to + 1}` : ''}`))}.`
        : say`${three} are not joined, so on a line one would lie between the other two. But each two of them are linked by paths that miss the third. So there is no model.`,
    ],
    sheet: {
      prompt: say`${task}${otherwise}`,
      pictures: [
        {
          scene: rowsScene(
            tags,
            tags.map(() => []),
          ),
        },
        graph,
      ],
      room: mayFail ? 2 : 0,
    },
  };
};
