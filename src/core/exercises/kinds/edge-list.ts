import { certify, leastBranches, leastValues, lowerBoundAt } from '#core/bends/linear';
import { readChoice, readNumber, readParts } from '#core/exercises/claim';
import { treeNeeding } from '#core/exercises/parts/disguised';
import { renamed } from '#core/exercises/parts/renaming';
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
import {
  actOnEntries,
  slip,
  unfinished,
  type Entries,
  type Field,
  type Problem,
  type ProblemMaker,
} from '#core/exercises/problem';
import { lyingWide } from '#core/grid/drawing';
import { packOptimal } from '#core/grid/pack';
import { listOf, namesIn, say } from '#core/scene/sentence';
import { certificateFrame } from '#core/story/certificate';
import { firstSuitable, pickOne, randomTree, seededRandom, shuffled, type Random } from '#core/tree/random';
import type { Edge, Tree } from '#core/tree/tree';

/** Size says little about the answer: every level has trees that need more bends, and trees that need fewer. */
const DEMANDS = {
  1: { size: 10, bends: [1, 2, 2] },
  2: { size: 14, bends: [2, 3, 3] },
  3: { size: 18, bends: [2, 3, 4, 4] },
};

const VARIED_BENDS = { 1: [1, 2, 2, 3, 3, 3], 2: [2, 3, 3, 4], 3: [3, 4, 4, 5] };

/** Find b(T), with a witness, from the edges alone. */
export const edgeListProblem: ProblemMaker<Entries> = (level, seed, isVaried) => {
  const random = seededRandom(seed);
  const { size } = DEMANDS[level];
  const bends = pickOne(isVaried ? VARIED_BENDS[level] : DEMANDS[level].bends, random);
  const extraVertices = isVaried && bends < 3 ? 7 : undefined;
  const tree =
    bends > level
      ? treeNeeding(bends, random, extraVertices)
      : firstSuitable(
          () => randomTree(size, random),
          (candidate) => certify(candidate).bends === bends,
        );
  return isVaried ? variedOn(renamed(tree, random), random) : edgeListOn(tree, shuffled(tree.edges, random));
};

/** Small trees have few different witnesses, so a varied problem asks for one more value. */
function variedOn(tree: Tree, random: Random): Problem<Entries> {
  const least = leastValues(tree);
  const askedStep = stepToAskAbout(tree, least, random);
  const problem = edgeListOn(tree, shuffled(tree.edges, random));
  return {
    ...problem,
    statement: { ...problem.statement, askedStep },
    closing: askForLeastValue(tree, least, askedStep),
    worked: [...problem.worked, explainAskedStep(tree, least, askedStep)],
  };
}

export function edgeListOn(tree: Tree, listed: readonly Edge[]): Problem<Entries> {
  const name = namesIn(tree);
  const least = leastValues(tree);
  const { bends, witness } = certify(tree, least);
  const edges = listed.map(([u, v]) => say`${name(u)}\u2060–\u2060${name(v)}`);
  const prompt = say`A tree has the edges ${listOf(edges)}. Find b(T), and prove it with a witness and its three largest least values.`;
  const branches = leastBranches(tree, least, witness);

  return {
    statement: { edges: tree.edges },
    prompt,
    blank: {},
    view: (entries) => ({
      pictures: [],
      fields: [
        { kind: 'number', id: 'bends', label: say`b(T)`, value: entries.bends },
        { kind: 'menu', id: 'witness', label: say`Witness`, options: tree.labels, value: entries.witness },
        ...RANKS.map((id): Field => ({
          kind: 'number',
          id,
          label: say`${id}`,
          value: entries[id],
          mayBeNegative: true,
        })),
      ],
      status: say`Sketch the tree on paper: any drawing will do. A missing branch counts −1.`,
    }),
    act: actOnEntries,
    grade(entries) {
      const v = entries.witness;
      if (v === undefined || entries.bends === undefined) return unfinished(say`Give b(T), and choose a witness.`);
      const fault = faultInValues(
        tree,
        least,
        v,
        RANKS.map((id) => entries[id]),
      );
      if (fault) return fault;
      if (entries.bends !== lowerBoundAt(tree, least, v))
        return slip(
          'slipped in the bound at a vertex',
          say`Your values are right, but they do not make ${entries.bends}. Which two branches can face each other, and what does a path into another pay?`,
        );
      if (entries.bends < bends)
        return slip(
          'chose a vertex that is no witness',
          say`That is the bound at ${name(v)}, but another vertex proves more.`,
        );
      const { scene } = certificateFrame(tree, lyingWide(packOptimal(tree)));
      return {
        right: true,
        reason: say`No vertex proves more than ${bends}, and this drawing has no more.`,
        pictures: [{ scene }],
      };
    },
    claimOf: (entries) => ({
      bends: entries.bends ?? null,
      witness: entries.witness ?? null,
      values: claimOfValues(RANKS.map((id) => entries[id])),
    }),
    answerFrom(claim) {
      const parts = readParts(claim);
      return {
        bends: readNumber(parts.bends),
        witness: readChoice(parts.witness, tree.labels.length),
        ...Object.fromEntries(valuesFrom(parts.values).map((value, rank) => [RANKS[rank], value])),
      };
    },
    hints: [
      say`Work inwards from the leaves, which have 0. A value goes up by one only where the two largest tie.`,
      say`A witness lies near the middle. Try ${name(witness)}.`,
    ],
    solution: { bends, witness, ...Object.fromEntries(RANKS.map((id, rank) => [id, branches[rank]?.value ?? -1])) },
    worked: [
      say`Take ${name(witness)}.`,
      ...explainWitness(tree, least, witness),
      say`No vertex gives more, so b(T) = ${bends}.`,
    ],
    sheet: { prompt, pictures: [], needsGrid: true, room: 4 },
  };
}
