import { wasBalanced } from '#core/bends/balanced';
import { neighboursIn } from '#core/bends/model';
import type { AddStep, BalanceStep, CallEvent, CheckEvent } from '#core/bends/trace';
import type { Run } from '#core/grid/run';
import { counted, namesIn, say, stress, type Sentence } from '#core/scene/sentence';
import { NONE, type Tree } from '#core/tree/tree';
import type { RunState } from './state';

function narrateAddition(tree: Tree, { vertex, parent, facing }: AddStep, degree: number): Sentence {
  const name = namesIn(tree);
  const add = stress('fresh', say`Add ${name(vertex)} to ${name(parent)}`);
  if (degree === 1) return say`${add}. The first edge can point any way.`;
  if (degree === 2)
    return facing === NONE ? say`${add}, round a corner.` : say`${add}, straight on from ${name(facing)}.`;
  return degree === 3
    ? say`${add}. The line through ${name(parent)} is full, so it goes to one side.`
    : say`${add}, in its last free slot.`;
}

function largestTwo(tree: Tree, { values: [first, second] }: CheckEvent | BalanceStep): Sentence {
  const name = namesIn(tree);
  return say`${first.value} towards ${name(first.neighbour)} and ${second.value} towards ${name(second.neighbour)}`;
}

function narrateBalance(tree: Tree, step: BalanceStep): Sentence {
  const name = namesIn(tree);
  const [moved] = step.exchanged;
  const [first, second, third] = step.values.map(({ neighbour }) => neighbour);
  const swing = say`swing ${name(moved)} into line with ${name(first === moved ? second : first)}`;
  const isTie = wasBalanced(step.values);
  const verdict = stress(
    'focus',
    isTie ? say`A careless tie at ${name(step.vertex)}.` : say`${name(step.vertex)} was not balanced.`,
  );
  if (isTie) return say`${verdict} It was balanced, but this ranking insists on ${largestTwo(tree, step)}: ${swing}.`;
  if (third === NONE) return say`${verdict} Its only two branches met at a corner, so ${swing}.`;
  return say`${verdict} Its largest values, ${largestTwo(tree, step)}, met at a corner, so ${swing}.`;
}

function narrateCall(tree: Tree, { from, vertex }: CallEvent, degree: number): Sentence {
  const name = namesIn(tree);
  const call = stress('focus', say`Call Balance(${name(from)}, ${name(vertex)}).`);
  if (degree === 1) return say`${call} Nothing lies beyond ${name(vertex)}, so it can be checked at once.`;
  return say`${call} Before ${name(vertex)} is checked, everything beyond it must be balanced.`;
}

function narrateCheck(tree: Tree, check: CheckEvent): Sentence {
  const name = namesIn(tree);
  const [first, second, third] = check.values;
  if (!check.balanced)
    return say`${stress('focus', say`Check ${name(check.vertex)}.`)} The values ranked first, ${largestTwo(tree, check)}, meet at a corner.`;
  const verdict = stress('focus', say`${name(check.vertex)} is balanced.`);
  if (second.neighbour === NONE) return say`${verdict} A leaf always is.`;
  if (second.value > third.value)
    return say`${verdict} Its largest values, ${largestTwo(tree, check)}, face each other.`;
  return say`${verdict} There is a tie, and a ${first.value} already faces a ${second.value}, so nothing moves.`;
}

function narrateCount(before: number, after: number): string {
  const bends = counted(after, 'bend');
  if (after === before) return after === 0 ? 'No path bends.' : `The worst path still has ${bends}.`;
  return `The worst path ${after > before ? 'grows' : 'drops'} to ${bends}.`;
}

/** What has just happened and why, in a sentence. */
export function narrate({ tree, trace }: Run, { event, step, model, current, bends }: RunState): Sentence {
  if (!event)
    return say`${stress('fresh', say`Start with ${namesIn(tree)(current)} alone.`)} With no edge there is nothing to bend.`;
  const degree = neighboursIn(model, current).length;
  if (event.kind === 'call') return narrateCall(tree, event, degree);
  if (event.kind === 'check') return narrateCheck(tree, event);
  const action = event.kind === 'add' ? narrateAddition(tree, event, degree) : narrateBalance(tree, event);
  return say`${action} ${narrateCount(trace.steps[step - 2]?.bends ?? 0, bends)}`;
}
