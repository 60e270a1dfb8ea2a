import { worstPath } from '#core/bends/count';
import { certify, leastAhead, leastBranches, leastValues, lowerBoundAt } from '#core/bends/linear';
import { modelOfDrawing } from '#core/grid/drawing';
import { packOptimal } from '#core/grid/pack';
import { explainLowerBound } from '#core/scene/certificate';
import { pathMarks, valueMarks } from '#core/scene/marks';
import type { Mark } from '#core/scene/scene';
import { counted, listOf, namesIn, say, titleOf, type Sentence } from '#core/scene/sentence';
import { treeScene } from '#core/scene/tree-scene';
import { additionsOf } from '#core/tree/additions';
import { smallestTree } from '#core/tree/families';
import { seededRandom, type Random } from '#core/tree/random';
import { MAX_DEGREE, treeFromParents, type Tree, type Vertex } from '#core/tree/tree';
import { branch } from '#core/tree/walk';
import { firstSuitable } from './first-suitable';
import type { Picture, ProblemMaker } from './problem';

export interface WitnessAnswer {
  readonly vertex?: Vertex;
  /** The three largest least values claimed for it, in any order. A missing branch is blank or -1. */
  readonly values: readonly (number | undefined)[];
}

const EXTRA_VERTICES = 4;
const RANKS = ['Largest', 'Second', 'Third'];

/** T_k in disguise, with leaves added and edges split. Random trees this small seldom need as many bends. */
function disguised(k: number, random: Random): Tree {
  const parents = smallestTree(k).edges.map(([parent]) => parent);
  for (let i = 0; i < EXTRA_VERTICES; i++) {
    const v = 1 + random(parents.length);
    if (random(2) === 0 && treeFromParents(parents).neighbours[v].length < MAX_DEGREE) parents.push(v);
    else parents[v - 1] = parents.push(parents[v - 1]);
  }
  // New names, so that the witness is not always the same letter.
  const additions = additionsOf(treeFromParents(parents), random(parents.length), 'depth', 0);
  const order = additions.map(({ vertex }) => vertex);
  return treeFromParents(additions.slice(1).map(({ parent }) => order.indexOf(parent)));
}

/** Prove that a drawing is best: point to a witness, and give the least values that make it one. */
export const witnessProblem: ProblemMaker<WitnessAnswer> = (level, seed) => {
  const random = seededRandom(seed);
  const bends = level + 2;
  const tree = firstSuitable(
    () => disguised(bends, random),
    (candidate) => certify(candidate).bends === bends,
  );
  const name = namesIn(tree);
  const least = leastValues(tree);
  const drawing = packOptimal(tree);
  const worst = pathMarks(drawing, worstPath(modelOfDrawing(tree, drawing)));
  const { witness } = certify(tree, least);
  const branches = leastBranches(tree, least, witness);

  const draw = (picked: Vertex | undefined, marks: readonly Mark[], tone: 'picked' | 'witness'): Picture[] => [
    {
      scene: treeScene(tree, drawing, {
        marks,
        vertex: (v) => ({ action: `Pick ${titleOf(tree, v)}`, ...(v === picked && { tone, ringed: true }) }),
      }),
    },
  ];
  const explainValue = (v: Vertex, u: Vertex): Sentence => {
    const onward = leastBranches(tree, least, u).flatMap(({ neighbour, value }) => (neighbour === v ? [] : [value]));
    const value = leastAhead(tree, least, v, u);
    if (onward.length === 0) return say`The leaf ${name(u)} has least value 0.`;
    if (onward.length === 1)
      return say`The one branch beyond ${name(u)} can go straight on, so its ${value} carries over.`;
    const reason = value > onward[0] ? 'One of the largest must turn' : 'The largest can go straight on';
    return say`Beyond ${name(u)} the least values are ${listOf(onward)}. ${reason}, which makes ${value}.`;
  };
  const task = `This drawing has ${bends} bends. Prove that none has fewer:`;

  return {
    prompt: say`${task} pick a witness, then give the three largest least values of its branches.`,
    blank: { values: [] },
    view: ({ vertex, values }) => ({
      pictures: draw(vertex, [], 'picked'),
      fields: RANKS.map((id, rank) => ({ kind: 'number', id, label: say`${id}`, value: values[rank] })),
      status: vertex === undefined ? undefined : say`Your witness is ${name(vertex)}. A missing branch counts −1.`,
    }),
    act(answer, action) {
      if (action.kind === 'field')
        return { ...answer, values: RANKS.map((id, rank) => (id === action.id ? action.value : answer.values[rank])) };
      return action.kind === 'vertex' ? { ...answer, vertex: action.id } : answer;
    },
    grade({ vertex, values }) {
      const claimed = values.filter((value) => value !== undefined).filter((value) => value !== -1);
      if (vertex === undefined || claimed.length === 0)
        return { right: false, reason: say`Pick a vertex and fill in its least values.` };
      const around = leastBranches(tree, least, vertex);
      const asked = around.slice(0, RANKS.length);
      if (claimed.length !== asked.length) {
        const has = counted(around.length, 'branch', 'branches');
        return {
          right: false,
          reason: say`${name(vertex)} has ${has}, so give ${counted(asked.length, 'value')} of 0 or more.`,
        };
      }
      const timesIn = (list: readonly number[], value: number): number => list.filter((n) => n === value).length;
      const actual = asked.map(({ value }) => value);
      const slip = asked.find(({ value }) => timesIn(claimed, value) < timesIn(actual, value))?.neighbour;
      if (slip !== undefined) {
        const inside = branch(tree, vertex, slip).flatMap((v, i, all) =>
          valueMarks(
            v,
            leastBranches(tree, least, v).filter(({ neighbour }) => all.indexOf(neighbour) > i),
            'witness',
          ),
        );
        return {
          right: false,
          pictures: draw(vertex, inside, 'picked'),
          reason: say`Look again towards ${name(slip)}. ${explainValue(vertex, slip)}`,
        };
      }
      const shown = valueMarks(vertex, around, 'witness');
      const reason = explainLowerBound(tree, vertex, around);
      return lowerBoundAt(tree, least, vertex) === bends
        ? { right: true, pictures: draw(vertex, [...worst, ...shown], 'witness'), reason }
        : {
            right: false,
            pictures: draw(vertex, shown, 'picked'),
            reason: say`Your values are right. ${reason} That falls short of ${bends}, so try further into the largest branch.`,
          };
    },
    hints: [
      say`Work inwards from the leaves, which have 0. A value goes up by one only where the two largest tie.`,
      say`Look for a vertex with three large branches. Try ${name(witness)}.`,
    ],
    solution: { vertex: witness, values: RANKS.map((_, rank) => branches[rank]?.value ?? -1) },
    worked: [
      say`Take ${name(witness)}. Any vertex whose bound comes to ${bends} will do.`,
      ...branches.map(({ neighbour }) => explainValue(witness, neighbour)),
      explainLowerBound(tree, witness, branches),
    ],
    sheet: {
      prompt: say`${task} circle a witness, write the least value on each of its branches, and work out its bound.`,
      pictures: draw(undefined, [], 'picked'),
    },
  };
};
