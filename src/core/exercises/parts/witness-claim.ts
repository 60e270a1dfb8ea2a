// What the problems that ask for a witness have in common.
import { leastAhead, leastBranches, type LeastValues } from '#core/bends/linear';
import { readList, readNumber } from '#core/exercises/claim';
import { slip, unfinished, type Closing, type Verdict } from '#core/exercises/problem';
import { counted, listOf, namesIn, say, type Sentence } from '#core/scene/sentence';
import { explainLowerBound } from '#core/story/certificate';
import { pickOne, type Random } from '#core/tree/random';
import { isLeaf, type Edge, type Tree, type Vertex } from '#core/tree/tree';

export const RANKS = ['Largest', 'Second', 'Third'];

/** The values may be given in any order, so a claim lists them from the largest down, without the blanks. */
export function claimOfValues(values: readonly (number | undefined)[]): number[] {
  return values.filter((value) => value !== undefined).sort((a, b) => b - a);
}

export function valuesFrom(claim: unknown): (number | undefined)[] {
  return readList(claim, RANKS.length).map(readNumber);
}

/** What is wrong with the three largest least values claimed for v. They may come in any order, and a missing branch is blank or -1. */
export function faultInValues(
  tree: Tree,
  least: LeastValues,
  v: Vertex,
  values: readonly (number | undefined)[],
): Verdict | undefined {
  const name = namesIn(tree);
  const claimed = values.filter((value) => value !== undefined).filter((value) => value !== -1);
  if (claimed.length === 0) return unfinished(say`Fill in the least values at ${name(v)}.`);
  const around = leastBranches(tree, least, v);
  const asked = around.slice(0, RANKS.length);
  if (claimed.length !== asked.length)
    return unfinished(
      say`${name(v)} has ${counted(around.length, 'branch', 'branches')}, so give ${counted(asked.length, 'value')} of 0 or more.`,
    );
  const timesIn = (list: readonly number[], value: number): number => list.filter((n) => n === value).length;
  const actual = asked.map(({ value }) => value);
  const wrong = asked.find(({ value }) => timesIn(claimed, value) < timesIn(actual, value));
  if (!wrong) return undefined;
  // The blanks belong to no branch, so among equal ones there is no telling which was miscounted.
  const again =
    timesIn(actual, wrong.value) > 1
      ? say`Look again at each branch of ${name(v)}.`
      : say`Look again from ${name(v)} towards ${name(wrong.neighbour)}.`;
  const sum = (list: readonly number[]): number => list.reduce((a, b) => a + b);
  return sum(claimed) > sum(actual)
    ? slip(
        'made a least value too large',
        say`${again} A least value belongs to the best drawing of a branch, in which its largest part goes straight on.`,
      )
    : slip(
        'made a least value too small',
        say`${again} Where two equally large parts meet, they cannot both go straight on.`,
      );
}

/** Why the branch from v towards u has its least value. */
export function explainValue(tree: Tree, least: LeastValues, v: Vertex, u: Vertex): Sentence {
  const name = namesIn(tree);
  const onward = leastBranches(tree, least, u).flatMap(({ neighbour, value }) => (neighbour === v ? [] : [value]));
  const value = leastAhead(tree, least, v, u);
  if (onward.length === 0) return say`The leaf ${name(u)} has least value 0.`;
  if (onward.length === 1)
    return say`The one branch beyond ${name(u)} can go straight on, so its ${value} carries over.`;
  const reason = value > onward[0] ? 'One of the largest must turn' : 'The largest can go straight on';
  return say`Beyond ${name(u)} the least values are ${listOf(onward)}. ${reason}, which makes ${value}.`;
}

/** The worked solution: each branch at the witness, and the bound that they give. */
export function explainWitness(tree: Tree, least: LeastValues, witness: Vertex): Sentence[] {
  const branches = leastBranches(tree, least, witness);
  return [
    ...branches.map(({ neighbour }) => explainValue(tree, least, witness, neighbour)),
    explainLowerBound(tree, witness, branches),
  ];
}

/** The witness's own values are much the same for every seed of a level, so one more is asked for, which is not. */
export function stepToAskAbout(tree: Tree, least: LeastValues, random: Random): Edge {
  const steps = tree.edges
    .flatMap(([u, v]): Edge[] => [
      [u, v],
      [v, u],
    ])
    .filter(([, v]) => !isLeaf(tree, v));
  const valueOf = ([u, v]: Edge): number => leastAhead(tree, least, u, v);
  const value = pickOne([...new Set(steps.map(valueOf))], random);
  return pickOne(
    steps.filter((step) => valueOf(step) === value),
    random,
  );
}

export function askForLeastValue(tree: Tree, least: LeastValues, [u, v]: Edge): Closing<unknown> {
  const name = namesIn(tree);
  const value = leastAhead(tree, least, u, v);
  const mistake = slip(
    'slipped in a least value away from the witness',
    say`Your witness is right, but look again from ${name(u)} towards ${name(v)}. All that lies beyond counts.`,
  );
  return {
    prompt: say`give one more least value.`,
    blanks: [{ id: 'least', label: say`Least value from ${name(u)} towards ${name(v)}` }],
    fault: (_, [given]) => (given === value ? undefined : mistake),
    solution: [value],
  };
}

export function explainAskedStep(tree: Tree, least: LeastValues, [u, v]: Edge): Sentence {
  const name = namesIn(tree);
  return say`From ${name(u)} towards ${name(v)}, the least value is ${leastAhead(tree, least, u, v)}.`;
}
