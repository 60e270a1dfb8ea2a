import { ahead, pathAhead, rankNeighbours, valuesOf } from '#core/bends/ahead';
import { bendsAlong } from '#core/bends/count';
import { randomDrawing } from '#core/exercises/parts/random-drawing';
import { renamed } from '#core/exercises/parts/renaming';
import { straightLinesIn } from '#core/exercises/parts/straight-lines';
import {
  actOnEntries,
  claimOfEntries,
  entriesFrom,
  slip,
  unfinished,
  type Entries,
  type Picture,
  type ProblemMaker,
  type Verdict,
} from '#core/exercises/problem';
import { modelOfDrawing } from '#core/grid/drawing';
import { withFreeSlots } from '#core/scene/free-slots';
import { valueMarks } from '#core/scene/marks';
import type { Mark } from '#core/scene/scene';
import { counted, listOf, namesIn, say, stress, titleOf, type Sentence } from '#core/scene/sentence';
import { treeScene } from '#core/scene/tree-scene';
import { waysOn } from '#core/story/reasons';
import { firstSuitable, pickOne, randomTree, seededRandom } from '#core/tree/random';
import { MAX_DEGREE, verticesOf } from '#core/tree/tree';

const SIZES = { 1: 8, 2: 13, 3: 20 };
const VARIED_SIZES = { 1: 12, 2: 18, 3: 20 };

interface Blank {
  readonly id: string;
  readonly label: Sentence;
  readonly value: number;
  readonly reason: Sentence;
}

function slipIn({ id, label, value }: Blank, given: number): Verdict {
  const not = say`${label} it is not ${given}.`;
  if (id === 'virtual')
    return slip(
      'gave a free direction the wrong value',
      say`${not} A turn into a free direction must cost nothing, although the rule charges for it.`,
    );
  if (id === 'through')
    return slip(
      'slipped in working one value out from the next',
      say`${not} Which ways on from there are turns, and which is straight on?`,
    );
  return given > value
    ? slip(
        'counted too many bends ahead',
        say`${not} No path that way turns so often. Setting off is no bend, and nor is going straight on.`,
      )
    : slip('overlooked the worst path ahead', say`${not} You have overlooked a path that turns more often.`);
}

/** Fill in the values at a vertex; at level 3 also the value that follows from them. */
export const valuesProblem: ProblemMaker<Entries> = (level, seed, isVaried) => {
  const random = seededRandom(seed);
  // Most vertices have one large branch and leaves beside it, so a varied problem usually asks for more than that.
  const asksMore = isVaried && level < 3;
  const leastFirst = level + 1 + (asksMore ? random(2) : 0);
  const leastSecond = level - 1 + (asksMore ? random(3) : 0);
  const { tree, drawing, model, values, suitable } = firstSuitable(
    () => {
      const tree = isVaried
        ? renamed(randomTree(VARIED_SIZES[level], random), random)
        : randomTree(SIZES[level], random);
      const drawing = randomDrawing(tree, random);
      const model = modelOfDrawing(tree, drawing);
      const values = valuesOf(model);
      const forks = verticesOf(tree).filter((u) => tree.neighbours[u].length > 2);
      // A plain problem looks at one fork of each tree, because released seeds must keep their problems.
      const tried = isVaried || forks.length === 0 ? forks : [pickOne(forks, random)];
      const suitable = tried.filter((fork) => {
        const [first, second, third] = rankNeighbours(model, values, fork);
        return first.value >= leastFirst && second.value >= leastSecond && third.value >= 0;
      });
      return { tree, drawing, model, values, suitable };
    },
    ({ suitable }) => suitable.length > 0,
  );
  const v = isVaried ? pickOne(suitable, random) : suitable[0];
  const name = namesIn(tree);
  const around = tree.neighbours[v].toSorted((a, b) => a - b);
  const ranked = rankNeighbours(model, values, v);

  const blanks = around.map((u): Blank => {
    const path = pathAhead(model, values, v, u);
    const corners = bendsAlong(model, path);
    const turning = corners.length > 0 ? say`, at ${listOf(corners.map(name))}` : '';
    return {
      id: `towards-${u}`,
      label: say`Towards ${name(u)}`,
      value: ahead(model, values, v, u),
      reason: say`The path from ${name(v)} to ${name(path[path.length - 1])} has ${counted(corners.length, 'bend')}${turning}, and none that starts along the same edge has more.`,
    };
  });
  if (around.length < MAX_DEGREE)
    blanks.push({
      id: 'virtual',
      label: say`Towards ∅`,
      value: -1,
      reason: say`A free direction holds a virtual neighbour, which always has the value ${-1}.`,
    });
  const p = pickOne(around, random);
  if (level === 3)
    blanks.push({
      id: 'through',
      label: say`From ${name(p)} towards ${name(v)}`,
      value: ahead(model, values, p, v),
      reason: say`At ${name(v)}, ${waysOn(tree, drawing, p, v)}. Take the largest.`,
    });

  const draw = (marks: readonly Mark[]): Picture[] => {
    const scene = treeScene(tree, drawing, {
      marks,
      vertex: (u) => (u === v ? { tone: 'focus', ringed: true } : {}),
      summary: `The vertex in question is ${titleOf(tree, v)}.`,
    });
    return [{ scene: withFreeSlots(scene, v) }];
  };
  const further = level === 3 ? say` Then use them to find the bends ahead of ${name(p)} towards ${name(v)}.` : '';
  const prompt = say`Stand at ${stress('focus', name(v))}. How many bends lie ahead in each direction?${further}`;

  return {
    statement: { edges: tree.edges, straight: straightLinesIn(tree, drawing), at: v, from: level === 3 ? p : null },
    prompt,
    blank: {},
    view: (answer) => ({
      pictures: draw([]),
      fields: blanks.map(({ id, label }) => ({ kind: 'number', id, label, value: answer[id], mayBeNegative: true })),
    }),
    act: actOnEntries,
    grade(answer) {
      if (blanks.some(({ id }) => answer[id] === undefined)) return unfinished(say`Fill in every value.`);
      const wrong = blanks.find(({ id, value }) => answer[id] !== value);
      if (wrong) return slipIn(wrong, answer[wrong.id] ?? NaN);
      const ranking = ranked.map(({ neighbour, value }) => say`${name(neighbour)} (${value})`);
      return {
        right: true,
        reason: say`Ranked by value, the neighbours are ${listOf(ranking)}.`,
        pictures: draw(valueMarks(v, ranked)),
      };
    },
    claimOf: (answer) => claimOfEntries(blanks, answer),
    answerFrom: (claim) => entriesFrom(blanks, claim),
    hints: [
      say`Follow each edge out to the leaves, and keep the path that turns most. Setting off from ${name(v)} is not a bend.`,
      say`Work from the leaves inwards. An edge into a leaf has 0; going straight on keeps a value, and turning adds 1.`,
      say`The largest value at ${name(v)} is ${ranked[0].value}, towards ${name(ranked[0].neighbour)}.`,
    ],
    solution: Object.fromEntries(blanks.map(({ id, value }) => [id, value])),
    worked: blanks.map(({ label, value, reason }) => say`${label}: ${value}. ${reason}`),
    sheet: { prompt: say`${prompt} Write each value beside its edge.`, pictures: draw([]) },
  };
};
