import { expect, test } from 'vitest';
import { PAPER_RUN } from '#core/examples/paper';
import { makeRun } from '#core/grid/run';
import { FIRST_VIEW } from '#core/links/recipe';
import { questionCounts, stopOfView, storylineOfRun, viewAtStop } from '#core/story/run/position';
import { atStep, nextKeyStop, stopsOf } from '#core/story/stops';
import { randomTree, seededRandom } from '#core/tree/random';
import { recorded } from '#test/release/recorded.js';

const listOf = (stops) => Array.from({ length: stops.length }, (_, index) => stops.at(index));
const written = (stops) =>
  listOf(stops)
    .map(({ step, kind, question = '' }) => `${step}${kind[0]}${question}`)
    .join(' ');
const STORY = { last: 2, hasReason: (step) => step === 2, ending: () => {} };
const countAfter = (step) => [0, 2, 1][step];

function predicting(run) {
  const counts = questionCounts(run);
  return stopsOf(storylineOfRun(run, false), { countAfter: (step) => counts[step] });
}

test('a step is followed by its questions, each with its answer, and then by the reason for the next', () => {
  expect(written(stopsOf({ last: 2 }))).toBe('0s 1s 2s');
  expect(written(stopsOf(STORY))).toBe('0s 1s 1r 2s 2e');
  expect(written(stopsOf(STORY, { countAfter }))).toBe('0s 1s 1q0 1a0 1q1 1a1 1r 2s 2q0 2a0 2e');
});

test('a stop that is not in the list gives the one that stands for it', () => {
  const stops = stopsOf(STORY, { countAfter, isSettled: (step, question) => step === 1 && question === 0 });
  const nearest = (stop) => stops.at(stops.indexOf(stop));
  expect(nearest({ step: 1, kind: 'question', question: 0 })).toEqual({ step: 1, kind: 'answer', question: 0 });
  expect([atStep(0, true), atStep(99), atStep(-1)].map(nearest)).toEqual([atStep(0), atStep(2), atStep(0)]);
  expect([stops.at(-5), stops.at(Infinity).kind]).toEqual([atStep(0), 'end']);
});

test('every stop of a run has a view of its own, which leads back to it', () => {
  for (let seed = 1; seed <= 12; seed++) {
    const run = makeRun({ tree: randomTree(4 + seed, seededRandom(seed)), choices: { slots: 'random', seed } });
    const lists = [
      [stopsOf(storylineOfRun(run, false)), {}],
      [stopsOf(storylineOfRun(run, true)), { detailed: true }],
      [predicting(run), { predicts: true }],
    ];
    for (const [stops, mode] of lists) {
      const views = listOf(stops).map((stop) => viewAtStop(run, { ...FIRST_VIEW, picked: [0], ...mode }, stop));
      expect(views.map((view) => stops.indexOf(stopOfView(run, view)))).toEqual([...views.keys()]);
      expect(views.filter(({ picked }) => picked.length > 0)).toEqual([]);
    }
    const balanceSteps = run.trace.steps.filter(({ kind }) => kind === 'balance').length;
    expect(lists[0][0].length).toBe(2 + run.tree.edges.length + 2 * balanceSteps);
  }
});

test('the paper’s run has the clicks that its released deck had', () => {
  const { steps } = recorded('decks').find(({ slide }) => slide === 'run');
  const stops = predicting(makeRun(PAPER_RUN));
  expect(
    listOf(stops)
      .slice(stops.indexOf(atStep(11)))
      .map(({ step }) => step)
      .join(' '),
  ).toBe(steps);
});

test('a jump lands on the reason for each balance step in turn', () => {
  const storyline = storylineOfRun(makeRun(PAPER_RUN), false);
  const landings = [];
  for (let stop = nextKeyStop(storyline, atStep(0)); stop; stop = nextKeyStop(storyline, stop)) landings.push(stop);
  expect(landings).toEqual([6, 11, 16, 17].map((step) => atStep(step, true)));
});
