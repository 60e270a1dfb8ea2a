import { demand, readIndex, readList, readTuple } from '#core/exercises/claim';
import { faultInModel } from '#core/exercises/parts/model-fault';
import { slip, unfinished, type Picture, type ProblemMaker } from '#core/exercises/problem';
import { hasChordlessCycle, isConnected } from '#core/paths/graph-shape';
import { epgGraph } from '#core/paths/graphs';
import { bendsOfPath, leadTo, pointsAlong, type GridPath, type GridPoint } from '#core/paths/grid-path';
import { pointsOf, spotsAt } from '#core/scene/paths/board';
import { graphScene, pairName } from '#core/scene/paths/graph-scene';
import { called, gridLayout, tagsFor } from '#core/scene/paths/layout';
import { pathsScene } from '#core/scene/paths/paths-scene';
import { listOf, say, type Sentence } from '#core/scene/sentence';
import { adding } from '#core/scene/tree-scene';
import { firstSuitable, pickOne, seededRandom, shuffled, type Random } from '#core/tree/random';

export interface EpgAnswer {
  readonly paths: readonly GridPath[];
  /** The path in hand. */
  readonly path: number;
}

const PATHS = { 1: 4, 2: 5, 3: 6 };
const BOARD = { left: 0, top: 0, right: 5, bottom: 4 };
const POINTS = pointsOf(BOARD);
const HUB = { x: 2, y: 2 };

/** A path with at most one bend on the two lines through the hub, where paths meet often enough to make cycles. */
function randomPath(random: Random): GridPath {
  const across = (): GridPoint => ({ x: random(5), y: HUB.y });
  const down = (): GridPoint => ({ x: HUB.x, y: random(5) });
  return firstSuitable(
    () =>
      pointsAlong(
        pickOne(
          [
            [across(), HUB, down()],
            [across(), HUB, down()],
            [across(), across()],
            [down(), down()],
          ],
          random,
        ),
      ),
    (path) => path.length > 1,
  );
}

/** The points of a path that the reader has drawn: each is on the board, next to the one before, and new. */
function pathFrom(claim: unknown): GridPath {
  const path = readList(claim, POINTS.length).map((point): GridPoint => {
    const [x, y] = readTuple(point, 2);
    return { x: readIndex(x, BOARD.right + 1), y: readIndex(y, BOARD.bottom + 1) };
  });
  demand(path.slice(1).every(({ x, y }, i) => Math.abs(x - path[i].x) + Math.abs(y - path[i].y) === 1));
  demand(new Set(path.map(({ x, y }) => `${x} ${y}`)).size === path.length);
  return path;
}

/** Draw a B1-EPG model of a graph. Any model is right. From level 2 on, the graph has no model without a bend. */
export const epgModelProblem: ProblemMaker<EpgAnswer> = (level, seed, isVaried) => {
  const random = seededRandom(seed);
  // There are only 31 suitable graphs on four named vertices.
  const count = isVaried ? Math.max(PATHS[level], 5) : PATHS[level];
  const model = shuffled(
    firstSuitable(
      () => Array.from({ length: count }, () => randomPath(random)),
      (paths) => {
        const pairs = epgGraph(paths);
        const isSparse = pairs.length <= (count * (count - 1)) / 2 - 2;
        if (!isSparse || !isConnected(count, pairs)) return false;
        return level > 1 ? hasChordlessCycle(count, pairs) : !isVaried || !hasChordlessCycle(count, pairs);
      },
    ),
    random,
  );
  const wanted = epgGraph(model);
  const tags = tagsFor(model);
  const graph: Picture = { title: 'The graph', scene: graphScene(tags, wanted) };

  function draw({ paths, path }: EpgAnswer): Picture[] {
    const begun = [...paths.keys()].filter((i) => paths[i].length > 0);
    const spots = spotsAt(POINTS, paths[path].at(-1));
    const layout = gridLayout(
      begun.map((i) => paths[i]),
      BOARD,
      begun.map((i) => tags[i]),
    );
    return [{ scene: adding(pathsScene(layout), { vertices: spots }) }, graph];
  }
  const route = (i: number): Sentence => {
    const first = model[i][0];
    const last = model[i][model[i].length - 1];
    const stops = bendsOfPath(model[i]) > 0 ? [first, HUB, last] : [first, last];
    return say`${called(tags[i])} runs ${stops.map(({ x, y }, n) => `${n === 0 ? 'from' : 'to'} (${x}, ${y})`).join(' ')}.`;
  };
  const task = 'Draw an EPG model of this graph, with at most one bend on each path.';

  return {
    statement: { edges: wanted },
    prompt: say`${task} Choose a path, then pick its start, its corner and its end.`,
    blank: { paths: model.map(() => []), path: 0 },
    view: (answer) => ({
      pictures: draw(answer),
      fields: [
        { kind: 'buttons', id: 'path', label: say`Path`, options: tags.map(called), chosen: [answer.path] },
        { kind: 'button', id: 'erase', label: say`Erase ${tags[answer.path].name}` },
      ],
    }),
    act({ paths, path }, action) {
      if (action.kind === 'vertex')
        return { path, paths: paths.with(path, leadTo(paths[path], POINTS[action.id]) ?? paths[path]) };
      if (action.kind !== 'field') return { paths, path };
      return action.id === 'erase' ? { path, paths: paths.with(path, []) } : { paths, path: action.value ?? 0 };
    },
    grade({ paths }) {
      const short = paths.findIndex(({ length }) => length < 2);
      if (short >= 0) return unfinished(say`${called(tags[short])} has no grid edge yet.`);
      const crooked = paths.findIndex((path) => bendsOfPath(path) > 1);
      if (crooked >= 0)
        return slip('bent a path more than once', say`${called(tags[crooked])} has more than one bend.`);
      return (
        faultInModel(tags, wanted, epgGraph(paths), 'grid edge') ?? {
          right: true,
          reason: say`Two paths share a grid edge exactly when they are joined, and none bends twice.`,
        }
      );
    },
    // These coordinates are the student's own model, and belong to no layout of ours.
    claimOf: ({ paths }) => paths.map((path) => path.map(({ x, y }) => [x, y])),
    answerFrom: (claim) => ({ paths: readTuple(claim, count).map(pathFrom), path: 0 }),
    hints: [
      say`Paths that cross or touch at a point are not joined. Four paths can turn at one point, each sharing an arm with two others.`,
      say`One model keeps to one row and one column. Counting from (0, 0) at the top left, ${route(0)} ${route(1)}`,
    ],
    solution: { paths: model, path: 0 },
    worked: [
      say`One model, counting from (0, 0) at the top left: ${tags.flatMap((_, i) => say`${route(i)} `)}`,
      say`The pairs that share a grid edge are ${listOf(wanted.map((pair) => pairName(tags, pair)))}. Any other model with those is right too.`,
    ],
    sheet: { prompt: say`${task}`, pictures: [graph], needsGrid: true },
  };
};
