import { expect, test } from 'vitest';
import { PAPER_RUN } from '#core/examples/paper';
import { drawingAt, makeRun } from '#core/grid/run';
import { namesIn, plainText } from '#core/scene/sentence';
import { questionCounts } from '#core/story/run/position';
import { feedbackOn, questionAfter } from '#core/story/run/questions';
import { randomTree, seededRandom } from '#core/tree/random';
import { looksBalanced } from '#test/support/balance.ts';
import { adjacency, recountAhead } from '#test/support/geometry.ts';

const questionsAfter = (run, step) =>
  Array.from({ length: questionCounts(run)[step] }, (_, i) => questionAfter(run, step, i));

const runs = [PAPER_RUN, ...[1, 2, 3, 4, 5, 6].map((seed) => ({ tree: randomTree(8 * seed, seededRandom(seed)) }))].map(
  (setup) => makeRun(setup),
);

/** The unbalanced vertices with none beyond them, as seen from the newest leaf. */
function couldBeNext(edges, drawing) {
  const search = (p, v) => {
    const beyond = adjacency(edges)
      .get(v)
      .flatMap((u) => (u === p ? [] : search(v, u)));
    return beyond.length > 0 || looksBalanced(edges, drawing, v) ? beyond : [v];
  };
  return search(undefined, edges.at(-1)[1]);
}

test('predictions accept a pairing exactly when one of its lines holds two largest values', () => {
  let tied = 0;
  for (const run of runs) {
    run.trace.steps.forEach((coming, step) => {
      const edges = run.trace.steps
        .slice(0, step)
        .filter(({ kind }) => kind === 'add')
        .map(({ parent, vertex }) => [parent, vertex]);
      for (const question of questionsAfter(run, step)) {
        const answers = question.options ? [...question.options.keys()] : question.scene.vertices.map(({ id }) => id);
        const accepted = question.options && question.accepted.map((answer) => plainText(question.options[answer]));
        const verdicts = answers.map((answer) => plainText(feedbackOn(question, answer, namesIn(run.tree)).sentence));
        expect(verdicts.filter((verdict) => verdict.startsWith('Right.'))).toHaveLength(question.accepted.length);
        if (question.kind === 'whether') expect(accepted).toEqual([coming.kind === 'balance' ? 'Yes' : 'No']);
        if (question.kind === 'bends') expect(accepted).toEqual([String(coming.bends)]);
        if (question.kind === 'vertex')
          expect(question.accepted.toSorted()).toEqual(couldBeNext(edges, drawingAt(run.layout, step)).sort());
        if (question.kind !== 'pair') continue;
        const around = run.tree.neighbours[coming.vertex].filter((u) => edges.flat().includes(u));
        const values = new Map(
          around.map((u) => [run.tree.labels[u], recountAhead(edges, drawingAt(run.layout, step), coming.vertex, u)]),
        );
        const [first, second, third] = [...values.values()].sort((a, b) => b - a);
        const sumOf = (option) => option.split('–').reduce((sum, label) => sum + values.get(label), 0);
        expect(accepted.toSorted()).toEqual(
          question.options
            .map(plainText)
            .filter((option) =>
              option
                .split(', ')
                .map(sumOf)
                .includes(first + second),
            )
            .sort(),
        );
        tied += Number(second === third);
      }
    });
  }
  expect(tied).toBeGreaterThan(5);
});

test('a question’s picture and words tell neither its answer nor a later one', () => {
  const verdicts = new Set();
  for (const run of runs) {
    run.trace.steps.forEach((coming, step) => {
      for (const { kind, scene, prompt, accepted, explain } of questionsAfter(run, step)) {
        const marks = scene.marks.map((mark) => mark.kind);
        if (kind !== 'bends') expect(marks).toEqual([]);
        if (kind === 'whether') verdicts.add(accepted[0]);
        if (kind === 'whether' || kind === 'vertex') {
          const stressed = scene.vertices.filter(({ tone, ringed }) => tone === 'focus' || ringed);
          expect(stressed).toEqual([]);
        }
        if (kind === 'vertex') expect(plainText(prompt).split(/\W+/)).not.toContain(run.tree.labels[coming.vertex]);
        const leadsOn = kind === 'vertex' || (kind === 'whether' && coming.kind === 'balance');
        if (leadsOn) expect(explain(accepted[0]).scene.marks).toEqual([]);
      }
    });
  }
  expect([...verdicts].sort()).toEqual([0, 1]);
});
