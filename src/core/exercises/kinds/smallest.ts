import { smallestSize } from '#core/bends/bounds';
import { certify } from '#core/bends/linear';
import {
  actOnLeaves,
  isSpreadOut,
  leavesFrom,
  renamedGrowth,
  withLeaves,
  type AddedLeaves,
  type Growth,
} from '#core/exercises/parts/added-leaves';
import { slip, UNDO, unfinished, type Picture, type ProblemMaker } from '#core/exercises/problem';
import { growingScene } from '#core/scene/growing';
import { counted, listOf, namesIn, say } from '#core/scene/sentence';
import { additionsOf } from '#core/tree/additions';
import { smallestTree } from '#core/tree/families';
import { firstSuitable, seededRandom, type Random } from '#core/tree/random';
import { treeFromParents } from '#core/tree/tree';

/** The bends to be forced, and the fewest vertices that are given. */
const DEMANDS = { 1: { k: 2, fewestGiven: 2 }, 2: { k: 3, fewestGiven: 4 }, 3: { k: 4, fewestGiven: 6 } };
/** There are only a handful of small pieces, so a varied problem gives more of a larger tree, and leaves as much to add. */
const VARIED_DEMANDS = { 1: { k: 3, fewestGiven: 6 }, 2: { k: 4, fewestGiven: 8 }, 3: { k: 5, fewestGiven: 14 } };

/** T_k is grown in a random order, and the reader is given its first few vertices. */
function pieceOfSmallest(k: number, fewestGiven: number, random: Random, orderSeed: number): Growth {
  const additions = additionsOf(smallestTree(k), random(smallestSize(k)), 'random', orderSeed);
  const parents = additions.slice(1).map(({ parent }) => additions.findIndex(({ vertex }) => vertex === parent));
  const givenEdges = fewestGiven + random(3) - 1;
  return { given: treeFromParents(parents.slice(0, givenEdges)), solution: parents.slice(givenEdges) };
}

function variedPiece(k: number, fewestGiven: number, random: Random): Growth {
  const piece = firstSuitable(() => pieceOfSmallest(k, fewestGiven, random, random(2 ** 30)), isSpreadOut);
  return renamedGrowth(piece, random);
}

/** Grow a piece of T_k into a smallest tree with k bends. */
export const smallestProblem: ProblemMaker<AddedLeaves> = (level, seed, isVaried) => {
  const random = seededRandom(seed);
  const { k, fewestGiven } = (isVaried ? VARIED_DEMANDS : DEMANDS)[level];
  const size = smallestSize(k);
  const { given, solution } = isVaried
    ? variedPiece(k, fewestGiven, random)
    : pieceOfSmallest(k, fewestGiven, random, seed);
  const givenSize = given.labels.length;
  const name = namesIn(withLeaves(given, solution));
  const draw = (added: AddedLeaves, showsWorst: boolean): Picture[] => [
    { scene: growingScene(withLeaves(given, added), givenSize, showsWorst) },
  ];
  const task = `Grow this piece into a tree that needs ${k} bends, with as few vertices as possible.`;
  const shape = `two full binary trees, of heights ${Math.floor(k / 2)} and ${Math.ceil(k / 2)}, with their roots joined`;

  return {
    statement: { edges: given.edges, bends: k },
    prompt: say`${task} Pick a vertex to give it a leaf.`,
    blank: [],
    view: (added) => ({
      pictures: draw(added, false),
      fields: [UNDO],
      status: say`${counted(givenSize + added.length, 'vertex', 'vertices')} so far.`,
    }),
    act: (added, action) => actOnLeaves(given, added, action),
    grade(added) {
      if (added.length === 0) return unfinished(say`You have not added a vertex yet. Pick a vertex to give it a leaf.`);
      const { bends } = certify(withLeaves(given, added));
      const vertices = givenSize + added.length;
      const pictures = draw(added, true);
      if (bends < k) {
        return slip(
          'built a tree that needs too few bends',
          say`This tree can be drawn with only ${counted(bends, 'bend')}.`,
          pictures,
        );
      }
      const needs = `This tree needs ${bends} bends and has ${vertices} vertices`;
      return vertices > size
        ? slip('used more vertices than needed', say`${needs}, but fewer vertices can force ${k}.`, pictures)
        : { right: true, pictures, reason: say`${needs}. No smaller tree needs ${k}.` };
    },
    claimOf: (added) => added,
    answerFrom: (claim) => leavesFrom(given, claim),
    hints: [
      say`A vertex with two neighbours forces nothing. In the end, each should have one or three.`,
      say`Aim for ${size} vertices: ${shape}.`,
    ],
    solution,
    worked: [
      say`The smallest tree with ${k} bends has ${size} vertices: ${shape}.`,
      say`One way to reach it is to join ${listOf(solution.map((host, i) => say`${name(givenSize + i)} to ${name(host)}`))}.`,
    ],
    sheet: {
      prompt: say`${task} Draw the whole tree, and mark a worst path.`,
      pictures: draw([], false),
      needsGrid: true,
    },
  };
};
