import { worstPath } from '#core/bends/count';
import { certify, leastBranches, leastValues, lowerBoundAt, type LeastValues } from '#core/bends/linear';
import { readChoice, readParts } from '#core/exercises/claim';
import { treeNeeding } from '#core/exercises/parts/disguised';
import { renamed } from '#core/exercises/parts/renaming';
import { straightLinesIn } from '#core/exercises/parts/straight-lines';
import {
  askForLeastValue,
  claimOfValues,
  explainAskedStep,
  explainWitness,
  faultInValues,
  RANKS,
  stepToAskAbout,
  valuesFrom,
} from '#core/exercises/parts/witness-claim';
import { askForWorstEnds } from '#core/exercises/parts/worst-ends';
import { slip, unfinished, type Closing, type Picture, type ProblemMaker } from '#core/exercises/problem';
import { modelOfDrawing, type Drawing } from '#core/grid/drawing';
import { packOptimal } from '#core/grid/pack';
import { pathMarks, valueMarks } from '#core/scene/marks';
import type { Mark } from '#core/scene/scene';
import { namesIn, say, titleOf } from '#core/scene/sentence';
import { treeScene } from '#core/scene/tree-scene';
import { explainLowerBound } from '#core/story/certificate';
import { seededRandom } from '#core/tree/random';
import type { Edge, Tree, Vertex } from '#core/tree/tree';

export interface WitnessAnswer {
  readonly vertex?: Vertex;
  /** The three largest least values claimed for it, in any order. A missing branch is blank or -1. */
  readonly values: readonly (number | undefined)[];
}

function closingOn(tree: Tree, least: LeastValues, drawing: Drawing, askedStep: Edge): Closing<WitnessAnswer> {
  const value = askForLeastValue(tree, least, askedStep);
  const ends = askForWorstEnds<WitnessAnswer>(tree, () => drawing, { values: [] });
  return {
    prompt: say`give one more least value, and ${ends.prompt}`,
    blanks: [...value.blanks, ...ends.blanks],
    fault: (answer, [given, ...rest]) => value.fault(answer, [given]) ?? ends.fault(answer, rest),
    solution: [...value.solution, ...ends.solution],
  };
}

/** Prove that a drawing is best: point to a witness, and give the least values that make it one. */
export const witnessProblem: ProblemMaker<WitnessAnswer> = (level, seed, isVaried) => {
  const random = seededRandom(seed);
  const bends = level + 2;
  const grown = treeNeeding(bends, random);
  const tree = isVaried ? renamed(grown, random) : grown;
  const name = namesIn(tree);
  const least = leastValues(tree);
  const drawing = packOptimal(tree);
  const worst = pathMarks(drawing, worstPath(modelOfDrawing(tree, drawing)));
  const { witness } = certify(tree, least);
  const branches = leastBranches(tree, least, witness);
  const askedStep = stepToAskAbout(tree, least, random);

  const draw = (picked: Vertex | undefined, marks: readonly Mark[], tone: 'picked' | 'witness'): Picture[] => [
    {
      scene: treeScene(tree, drawing, {
        marks,
        vertex: (v) => ({ action: `Pick ${titleOf(tree, v)}`, ...(v === picked && { tone, ringed: true }) }),
      }),
    },
  ];
  const task = `This drawing has ${bends} bends. Prove that none has fewer:`;

  return {
    statement: { edges: tree.edges, straight: straightLinesIn(tree, drawing), askedStep },
    prompt: say`${task} pick a witness, then give the three largest least values of its branches.`,
    blank: { values: [] },
    view: ({ vertex, values }) => ({
      pictures: draw(vertex, [], 'picked'),
      fields: RANKS.map((id, rank) => ({
        kind: 'number',
        id,
        label: say`${id}`,
        value: values[rank],
        mayBeNegative: true,
      })),
      status: vertex === undefined ? undefined : say`Your witness is ${name(vertex)}. A missing branch counts −1.`,
    }),
    act(answer, action) {
      if (action.kind === 'field')
        return { ...answer, values: RANKS.map((id, rank) => (id === action.id ? action.value : answer.values[rank])) };
      return action.kind === 'vertex' ? { ...answer, vertex: action.id } : answer;
    },
    grade({ vertex, values }) {
      if (vertex === undefined) return unfinished(say`Pick a vertex and fill in its least values.`);
      const fault = faultInValues(tree, least, vertex, values);
      if (fault) return fault;
      const around = leastBranches(tree, least, vertex);
      const shown = valueMarks(vertex, around, 'witness');
      const reason = explainLowerBound(tree, vertex, around);
      return lowerBoundAt(tree, least, vertex) === bends
        ? { right: true, pictures: draw(vertex, [...worst, ...shown], 'witness'), reason }
        : slip(
            'chose a vertex that is no witness',
            say`Your values are right. ${reason} That falls short of ${bends}.`,
            draw(vertex, shown, 'picked'),
          );
    },
    claimOf: ({ vertex, values }) => ({ witness: vertex ?? null, values: claimOfValues(values) }),
    answerFrom(claim) {
      const parts = readParts(claim);
      return { vertex: readChoice(parts.witness, tree.labels.length), values: valuesFrom(parts.values) };
    },
    closing: closingOn(tree, least, drawing, askedStep),
    hints: [
      say`Work inwards from the leaves, which have 0. A value goes up by one only where the two largest tie.`,
      say`Look for a vertex with three large branches. Try ${name(witness)}.`,
    ],
    solution: { vertex: witness, values: RANKS.map((_, rank) => branches[rank]?.value ?? -1) },
    worked: [
      say`Take ${name(witness)}. Any vertex whose bound comes to ${bends} will do.`,
      ...explainWitness(tree, least, witness),
      explainAskedStep(tree, least, askedStep),
    ],
    sheet: {
      prompt: say`${task} circle a witness, write the least value on each of its branches, and work out its bound.`,
      pictures: draw(undefined, [], 'picked'),
      room: 5,
    },
  };
};
