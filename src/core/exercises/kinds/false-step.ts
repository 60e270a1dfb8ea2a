import { certify, leastAhead, leastBranches, leastValues, lowerBoundAt } from '#core/bends/linear';
import { readChoice, readNumber, readParts } from '#core/exercises/claim';
import { treeNeeding } from '#core/exercises/parts/disguised';
import { renamed } from '#core/exercises/parts/renaming';
import { explainValue } from '#core/exercises/parts/witness-claim';
import {
  actOnEntries,
  slip,
  unfinished,
  type Closing,
  type Entries,
  type Picture,
  type ProblemMaker,
} from '#core/exercises/problem';
import { lyingWide } from '#core/grid/drawing';
import { packTangled } from '#core/grid/pack';
import { valueMarks } from '#core/scene/marks';
import type { Mark } from '#core/scene/scene';
import { counted, listOf, namesIn, say, titleOf, type Sentence } from '#core/scene/sentence';
import { treeScene } from '#core/scene/tree-scene';
import { explainLowerBound } from '#core/story/certificate';
import { firstSuitable, pickOne, seededRandom, shuffled, type Random } from '#core/tree/random';
import { isLeaf, NONE, verticesOf, type Tree, type Vertex } from '#core/tree/tree';
import { rootAt } from '#core/tree/walk';

const BENDS = { 1: 3, 2: 4, 3: 5 };
const VARIED_BENDS = { 1: [2, 3, 4], 2: [3, 4, 5], 3: [4, 5] };
const FEWEST_STEPS = 5;

/** The step about the branch that starts at v, or the last one, about the root. */
interface ProofStep {
  readonly v: Vertex;
  readonly claimed: number;
  readonly text: Sentence;
}

/** A random order in which each vertex comes after all that lie beyond it, as seen from the root. */
function randomPostOrder(tree: Tree, v: Vertex, random: Random, behind: Vertex = NONE): Vertex[] {
  const beyond = shuffled(tree.neighbours[v], random).filter((u) => u !== behind);
  return [...beyond.flatMap((u) => randomPostOrder(tree, u, random, v)), v];
}

/**
 * A proof of the bound at the last vertex of `order`, with a step for each vertex. Its step about `faulty` is off by
 * `error`, and later steps build on that faithfully.
 */
function proofWithFault(tree: Tree, order: readonly Vertex[], faulty: Vertex, error: number): ProofStep[] {
  const name = namesIn(tree);
  const root = order[order.length - 1];
  const { parent } = rootAt(tree, root);
  const claims = new Int32Array(tree.labels.length);
  return order.map((v) => {
    const onward = tree.neighbours[v].filter((u) => u !== parent[v]).sort((a, b) => claims[b] - claims[a]);
    const [f1, f2 = -1, f3 = -1] = onward.map((u) => claims[u]);
    claims[v] = (v === root ? f1 + Math.max(f2, f3 + 1) : Math.max(f1, f2 + 1)) + (v === faulty ? error : 0);
    const text =
      v === root
        ? say`So at ${name(v)}, the branches towards ${listOf(onward.map(name))} give every drawing a path with at least ${counted(claims[v], 'bend')}.`
        : say`From ${name(parent[v])} towards ${name(v)}, the least value is ${claims[v]}.`;
    return { v, claimed: claims[v], text };
  });
}

/**
 * Most steps are about the value 1, and the few about 0 come early. Choosing the value first on some occasions, and the
 * step first on others, spreads the answers over both. The last step is rare, since its number is nearly always the same.
 */
function variedFault(inner: readonly Vertex[], root: Vertex, truthAt: (v: Vertex) => number, random: Random): Vertex {
  if (random(12) === 0) return root;
  const others = inner.filter((v) => v !== root);
  if (random(4) === 0) return pickOne(others, random);
  const truth = pickOne([...new Set(others.map(truthAt))], random);
  return pickOne(
    others.filter((v) => truthAt(v) === truth),
    random,
  );
}

/** A short proof has few steps to choose from, so a varied problem also asks where the mended proof leads. */
function askForBound(bound: number): Closing<unknown> {
  const mistake = slip(
    'did not carry the mended number through',
    say`You have mended the right step. Now work the later steps out again, since they may have used its number.`,
  );
  return {
    prompt: say`give the number of bends that the mended proof arrives at.`,
    blanks: [{ id: 'bound', label: say`The mended proof gives` }],
    fault: (_, [given]) => (given === bound ? undefined : mistake),
    solution: [bound],
  };
}

/** Find the first false step in a proof of a lower bound, and mend it. */
export const falseStepProblem: ProblemMaker<Entries> = (level, seed, isVaried) => {
  // With the seed itself, the proof would answer the witness problem of the same number.
  const random = seededRandom(seed + 1_000_003);
  const tree = firstSuitable(
    () =>
      isVaried
        ? renamed(treeNeeding(pickOne(VARIED_BENDS[level], random), random, 7), random)
        : treeNeeding(BENDS[level], random),
    (candidate) => verticesOf(candidate).filter((v) => !isLeaf(candidate, v)).length >= FEWEST_STEPS,
  );
  const least = leastValues(tree);
  const root = certify(tree, least).witness;
  const { parent, order: outwards } = rootAt(tree, root);
  const inner = verticesOf(tree).filter((v) => !isLeaf(tree, v));
  const truthAt = (v: Vertex): number =>
    v === root ? lowerBoundAt(tree, least, v) : leastAhead(tree, least, parent[v], v);
  const faulty = isVaried ? variedFault(inner, root, truthAt, random) : pickOne(inner, random);
  const truth = truthAt(faulty);
  // A lower bound that is too low is still true, so the last step can only claim too much.
  const error = faulty === root || truth === 0 || random(2) === 0 ? 1 : -1;
  const inwards = isVaried ? randomPostOrder(tree, root, random) : outwards.toReversed();
  const steps = proofWithFault(
    tree,
    inwards.filter((v) => inner.includes(v)),
    faulty,
    error,
  );
  const falseStep = steps.findIndex(({ v }) => v === faulty);
  const beyond = leastBranches(tree, least, faulty).filter(({ neighbour }) => neighbour !== parent[faulty]);

  const drawing = lyingWide(packTangled(tree));
  const draw = (v: Vertex | undefined, marks: readonly Mark[] = []): Picture[] => [
    {
      scene: treeScene(tree, drawing, {
        summary: `The proof works inwards to ${titleOf(tree, root)}.`,
        vertex: (u) => {
          if (u === v) return { tone: 'picked', ringed: true };
          return u === root ? { tone: 'witness' } : {};
        },
        marks:
          v === undefined || v === root ? marks : [{ kind: 'arrow', from: parent[v], to: v, tone: 'picked' }, ...marks],
      }),
    },
  ];
  const lines = steps.map(({ text }, i) => say`${i + 1}. ${text}`);
  const prompt = say`Here is a proof of a lower bound for this tree. Find its first false step, and give the number that belongs there. The drawing shows only who is joined to whom.`;

  return {
    statement: { edges: tree.edges, steps: steps.map(({ v, claimed }) => [v, claimed]) },
    prompt,
    blank: {},
    view: ({ step, number }) => ({
      pictures: draw(step === undefined ? undefined : steps[step].v),
      fields: [
        {
          kind: 'buttons',
          id: 'step',
          label: [],
          options: lines,
          chosen: step === undefined ? [] : [step],
          isList: true,
        },
        { kind: 'number', id: 'number', label: say`It should be`, value: number },
      ],
    }),
    act: actOnEntries,
    grade({ step, number }) {
      if (step === undefined || number === undefined)
        return unfinished(say`Choose a step, and give the right number for it.`);
      const { v, claimed } = steps[step];
      const isTrue =
        v === root ? claimed <= lowerBoundAt(tree, least, v) : claimed === leastAhead(tree, least, parent[v], v);
      if (isTrue)
        return slip(
          'blamed a true step',
          v === root
            ? say`That step is true, as any bound is that claims no more than the tree needs.`
            : say`That step is true. A least value is about the best drawing of a branch, not the one shown.`,
        );
      if (step !== falseStep)
        return slip(
          'blamed a step that only inherits the fault',
          say`That step is false, but it follows rightly from those before it.`,
        );
      if (number !== truth)
        return slip(
          'found the step but not its number',
          say`That is the first false step, but ${number} does not mend it.`,
        );
      return {
        right: true,
        reason: say`It is the first step that does not follow.`,
        pictures: draw(faulty, valueMarks(faulty, beyond, 'witness')),
      };
    },
    claimOf: ({ step, number }) => ({ step: step ?? null, number: number ?? null }),
    answerFrom(claim) {
      const { step, number } = readParts(claim);
      return { step: readChoice(step, steps.length), number: readNumber(number) };
    },
    closing: isVaried ? askForBound(truthAt(root)) : undefined,
    hints: [
      say`Check each step against the ones before it. A leaf has 0, and a value goes up by one only where the two largest tie.`,
      say`The fault is in ${falseStep < steps.length / 2 ? 'the first' : 'the second'} half.`,
    ],
    solution: { step: falseStep, number: truth },
    worked: [
      say`Step ${falseStep + 1} is the first false one. It should say ${truth}, not ${steps[falseStep].claimed}.`,
      faulty === root ? explainLowerBound(tree, root, beyond) : explainValue(tree, least, parent[faulty], faulty),
      ...(isVaried ? [say`The mended proof arrives at ${counted(truthAt(root), 'bend')}.`] : []),
    ],
    sheet: {
      prompt: isVaried ? say`${prompt} How many bends does the mended proof arrive at?` : prompt,
      pictures: draw(undefined),
      lines,
      room: 3,
    },
  };
};
