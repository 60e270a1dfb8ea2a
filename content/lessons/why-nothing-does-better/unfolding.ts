import { unfoldPair, type PairTest } from '#core/bends/critical';
import { M1, PAPER_TREE as tree } from '#core/examples/paper';
import { modelOfDrawing } from '#core/grid/drawing';
import { valueMarks } from '#core/scene/marks';
import type { Mark, Scene, Tone } from '#core/scene/scene';
import { counted, listOf, say, stress, type Sentence } from '#core/scene/sentence';
import { storylineOf, type Storyline } from '#core/scene/storyline';
import type { Edge } from '#core/tree/tree';
import { name, pairScene, written } from './pair-scene';

function explain({ p, v, value, ranked, rule, needs }: PairTest): Sentence {
  const has = say`${written([p, v])} has ${stress('focus', `${value} ahead`)}`;
  const asked = listOf(needs.map((u) => written([v, u])));
  if (rule === 'inherited')
    return say`${has}, the same as its largest branch. By rule 1 it is critical if ${asked} is.`;
  if (rule === 'wasted')
    return say`${has}, but rule 1 needs ${ranked[0].value} and rule 2 needs ${ranked[1].value} + 1. ${stress('bend', 'Neither fits:')} the largest branch turns at ${name(v)} when it could go straight on.`;
  if (needs.length === 0)
    return say`${has}, as ${name(v)} is a leaf. That is −1 + 1 from two virtual neighbours, so by rule 2 it is critical.`;
  return say`${has}, one more than its second branch. By rule 2 it is critical if ${asked} both are.`;
}

/** The definition of a critical pair, unfolding on a pair of M1 as far as the first pair that fails. */
export function unfolding(pair: Edge): Storyline {
  const all = unfoldPair(modelOfDrawing(tree, M1), ...pair);
  const culprit = all.find(({ rule }) => rule === 'wasted');
  const tests = culprit ? all.slice(0, all.indexOf(culprit) + 1) : all;
  const draw = (seen: readonly PairTest[], toneOf: (test: PairTest) => Tone, current?: PairTest): Scene =>
    pairScene(M1, pair, {
      summary: `Pairs tested: ${seen.map(({ p, v }) => `${tree.labels[p]} to ${tree.labels[v]}`).join(', ')}.`,
      marks: [
        ...seen.flatMap((test): Mark[] => [
          { kind: 'highlight', path: [test.p, test.v], tone: toneOf(test) },
          ...valueMarks(test.p, [{ neighbour: test.v, value: test.value }], toneOf(test)),
        ]),
        ...(current ? valueMarks(current.v, current.ranked) : []),
      ],
      vertex: (v) => (v === current?.v ? { tone: 'focus', ringed: true } : {}),
      edge: (a, b) => ({ action: `Test the edge between ${tree.labels[a]} and ${tree.labels[b]}` }),
    });
  const verdict = culprit
    ? say`${stress('bend', say`${written(pair)} is not critical.`)} The test fails at ${name(culprit.v)}, where a bend could be saved.`
    : say`${stress('witness', say`${written(pair)} is critical.`)} Every question ended at a leaf, so no drawing has fewer than ${counted(all[0].value, 'bend')} ahead of it.`;
  return storylineOf([
    ...tests.map((test, i) => ({
      scene: draw(tests.slice(0, i + 1), () => 'focus', test),
      sentence: explain(test),
    })),
    { scene: draw(tests, ({ critical }) => (critical ? 'witness' : 'bend')), sentence: verdict, key: true },
  ]);
}
