import { bendsAlong, worstPath } from '#core/bends/count';
import { ascending, readIndexes, readNumber, readParts } from '#core/exercises/claim';
import { randomDrawing } from '#core/exercises/parts/random-drawing';
import { renamed } from '#core/exercises/parts/renaming';
import { straightLinesIn } from '#core/exercises/parts/straight-lines';
import { slip, unfinished, type Picture, type Problem, type ProblemMaker } from '#core/exercises/problem';
import { bendsIn, modelOfDrawing, type Drawing } from '#core/grid/drawing';
import { pathMarks } from '#core/scene/marks';
import type { Mark } from '#core/scene/scene';
import { counted, listOf, namesIn, say, titleOf, type Sentence } from '#core/scene/sentence';
import { treeScene } from '#core/scene/tree-scene';
import { firstSuitable, randomTree, seededRandom } from '#core/tree/random';
import { isLeaf, type Tree, type Vertex } from '#core/tree/tree';
import { pathBetween } from '#core/tree/walk';

export interface CountAnswer {
  readonly ends: readonly Vertex[];
  readonly bends?: number;
}

const SIZES = { 1: 8, 2: 13, 3: 20 };

/** Find a worst path and count its bends. */
export const countProblem: ProblemMaker<CountAnswer> = (level, seed, isVaried) => {
  const random = seededRandom(seed);
  const fewestBends = level + 2;
  const exactBends = isVaried ? fewestBends + random(3) : undefined;
  const { tree, drawing } = firstSuitable(
    () => {
      const tree = isVaried ? renamed(randomTree(SIZES[level] + 2, random), random) : randomTree(SIZES[level], random);
      const drawing = randomDrawing(tree, random);
      return { tree, drawing, bends: bendsIn(tree, drawing) };
    },
    ({ bends }) => (isVaried ? bends === exactBends : bends >= fewestBends),
  );
  return countOn(tree, drawing);
};

export function countOn(tree: Tree, drawing: Drawing): Problem<CountAnswer> {
  const model = modelOfDrawing(tree, drawing);
  const name = namesIn(tree);
  const worst = worstPath(model);
  const corners = bendsAlong(model, worst);
  const solution = { ends: [worst[0], worst[worst.length - 1]], bends: corners.length };
  const draw = (ends: readonly Vertex[], marks: readonly Mark[]): Picture[] => [
    {
      scene: treeScene(tree, drawing, {
        marks,
        vertex: (v) => ({
          action: `Pick ${titleOf(tree, v)}`,
          ...(ends.includes(v) && { tone: 'picked', ringed: true }),
        }),
      }),
    },
  ];

  function statusOf(ends: readonly Vertex[]): Sentence | undefined {
    if (ends.length === 0) return undefined;
    if (ends.length === 1) return say`From ${name(ends[0])} to where?`;
    return say`Your path runs from ${name(ends[0])} to ${name(ends[1])}.`;
  }

  return {
    statement: { edges: tree.edges, straight: straightLinesIn(tree, drawing) },
    prompt: say`Find a worst path: pick its two ends, then say how many bends it has.`,
    blank: { ends: [] },
    view: ({ ends, bends }) => ({
      pictures: draw(
        ends,
        ends.length === 2 ? [{ kind: 'highlight', path: pathBetween(tree, ends[0], ends[1]), tone: 'picked' }] : [],
      ),
      fields: [{ kind: 'number', id: 'bends', label: say`Bends`, value: bends }],
      status: statusOf(ends),
    }),
    act(answer, action) {
      if (action.kind === 'field') return { ...answer, bends: action.value };
      if (action.kind !== 'vertex') return answer;
      return {
        ...answer,
        ends: answer.ends.length === 1 && answer.ends[0] !== action.id ? [...answer.ends, action.id] : [action.id],
      };
    },
    grade({ ends, bends }) {
      if (ends.length < 2 || bends === undefined)
        return unfinished(say`Pick two vertices and fill in the number of bends.`);
      const path = pathBetween(tree, ends[0], ends[1]);
      const actual = bendsAlong(model, path).length;
      const pictures = draw(ends, pathMarks(drawing, path, 'picked'));
      const has = say`The path from ${name(ends[0])} to ${name(ends[1])} has ${counted(actual, 'bend')}`;
      const yours = say`the path from ${name(ends[0])} to ${name(ends[1])}`;
      if (bends > actual)
        return slip(
          'counted a straight crossing as a bend',
          say`You have counted too many on ${yours}. Going straight through a vertex is no bend, and nor is an end.`,
        );
      if (bends < actual)
        return slip(
          'missed a bend on the path',
          say`You have missed a turn on ${yours}. Walk along it, and count at each vertex.`,
        );
      if (actual < corners.length) {
        const advice = ends.every((v) => isLeaf(tree, v)) ? '' : ' Yours stops short of a leaf.';
        return slip(
          'chose a path that is not a worst one',
          say`${has}, as you say, but another path has more.${advice}`,
          pictures,
        );
      }
      return { right: true, pictures, reason: say`${has}, and no path has more.` };
    },
    claimOf: ({ ends, bends }) => ({ ends: ascending(ends), bends: bends ?? null }),
    answerFrom(claim) {
      const { ends, bends } = readParts(claim);
      return { ends: readIndexes(ends, tree.labels.length, 2), bends: readNumber(bends) };
    },
    hints: [
      say`Only paths from a leaf to a leaf need checking. The leaves are ${listOf(tree.labels.flatMap((_, v) => (isLeaf(tree, v) ? [name(v)] : [])))}.`,
      say`One worst path starts at ${name(worst[0])}.`,
    ],
    solution,
    worked: [
      say`Follow the path ${listOf(worst.map(name), ', ')}.`,
      say`It turns at ${listOf(corners.map(name))}. No other path turns more often, so b(M) = ${corners.length}.`,
    ],
    sheet: { prompt: say`Mark a path with the most bends, and number them. What is b(M)?`, pictures: draw([], []) },
  };
}
