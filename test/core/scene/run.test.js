import { expect, test } from 'vitest';
import { PAPER_RUN } from '#core/examples/paper';
import { eventsOfIteration } from '#core/bends/algorithm';
import { drawingAt } from '#core/grid/replay-layout';
import { makeRun } from '#core/grid/run';
import { certificateFrame } from '#core/scene/certificate';
import { planMotion } from '#core/scene/motion';
import { frameOf } from '#core/scene/run/frames';
import { detailedPositions, momentAt, positionOf } from '#core/scene/run/moment';
import { feedbackOn, questionsAfter } from '#core/exercises/predictions';
import { stateAt } from '#core/scene/run/state';
import { namesIn, plainText } from '#core/scene/sentence';
import { positionsOf } from '#core/scene/shapes';
import { randomTree, seededRandom } from '#core/tree/random';
import { recountAhead, recountPath } from '#test/support/geometry.js';

const paper = makeRun(PAPER_RUN);
const runs = [paper, ...[1, 2, 3, 4, 5, 6].map((seed) => makeRun({ tree: randomTree(8 * seed, seededRandom(seed)) }))];
const sceneAt = (run, step) => frameOf(run, stateAt(run, { step, event: 0 })).scene;

test('the detailed timeline holds every event once, in order, each with a true picture', () => {
  for (const run of runs.slice(0, 4)) {
    const events = run.trace.steps.flatMap(({ kind }, i) =>
      kind === 'add' ? eventsOfIteration(run.trace, i + 1) : [],
    );
    const positions = detailedPositions(run.trace);
    expect(positions.at(-1)).toBe(events.length + 1);
    events.forEach((event, i) => {
      const moment = momentAt(positions, i + 1);
      const state = stateAt(run, moment);
      const { scene, sentence } = frameOf(run, state);
      expect([state.event, positionOf(positions, moment)]).toEqual([event, i + 1]);
      expect([
        recountPath(state.drawing, state.worst),
        scene.marks.filter(({ kind }) => kind === 'badge').length,
      ]).toEqual([state.bends, state.bends]);
      expect(plainText(sentence)).not.toMatch(/undefined|NaN|∅/);
    });
  }
});

test('the camera holds every vertex, and moves a handful of times at most', () => {
  for (const run of runs) {
    const scenes = run.trace.steps.map((_, i) => sceneAt(run, i + 1));
    expect(
      scenes.every(({ vertices, frame }) =>
        vertices.every(({ x, y }) => x > frame.left && x < frame.right && y > frame.top && y < frame.bottom),
      ),
    ).toBe(true);
    expect(new Set(scenes.map(({ frame }) => JSON.stringify(frame))).size).toBeLessThanOrEqual(
      run.tree.labels.length <= 32 ? 1 : 3,
    );
  }
});

test('a move starts and ends on its scenes, forwards and backwards', () => {
  for (const run of runs) {
    for (let step = 0; step < run.trace.steps.length; step++) {
      const pair = [sceneAt(run, step), sceneAt(run, step + 1)];
      for (const scenes of [pair, pair.toReversed()]) {
        const ends = scenes.map(positionsOf);
        const motion = planMotion(...ends, pair[1].edges);
        const positions = new Map([...ends[0], ...ends[1]]);
        ends.forEach((wanted, share) => {
          motion.poseAt({ room: share, swing: share, settle: share }, positions);
          expect(
            [...wanted].filter(([id, { x, y }]) => Math.hypot(positions.get(id).x - x, positions.get(id).y - y) > 1e-6),
          ).toEqual([]);
        });
      }
    }
  }
});

test('half way through step 17 the branch at d is a rigid piece, as far from c as ever', () => {
  const [before, after] = [16, 17].map((step) => positionsOf(sceneAt(paper, step)));
  const midway = new Map(after);
  planMotion(before, after, sceneAt(paper, 17).edges).poseAt({ room: 1, swing: 0.5, settle: 0 }, midway);
  const ids = [...'cdehno'].map((label) => paper.tree.labels.indexOf(label));
  const distances = (positions) =>
    ids.flatMap((u) =>
      ids.map((v) =>
        Math.hypot(positions.get(u).x - positions.get(v).x, positions.get(u).y - positions.get(v).y).toFixed(6),
      ),
    );
  expect(distances(midway)).toEqual(distances(before));
  expect(Number.isInteger(midway.get(ids[1]).x)).toBe(false);
});

test('predictions accept a pair exactly when it holds two largest values, or leaves them the other line', () => {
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
        for (const answer of answers)
          expect(plainText(feedbackOn(question, answer, namesIn(run.tree)).sentence)).toMatch(
            question.accepted.includes(answer) ? /^Right\./ : /^Not quite\./,
          );
        if (question.kind === 'whether') expect(accepted).toEqual([coming.kind === 'balance' ? 'Yes' : 'No']);
        if (question.kind === 'bends') expect(accepted).toEqual([String(coming.bends)]);
        if (question.kind === 'vertex') expect(question.accepted[0]).toBe(coming.vertex);
        if (question.kind !== 'pair') continue;
        const around = run.tree.neighbours[coming.vertex].filter((u) => edges.flat().includes(u));
        const values = new Map(
          around.map((u) => [run.tree.labels[u], recountAhead(edges, drawingAt(run.layout, step), coming.vertex, u)]),
        );
        const [first, second, third, fourth] = [...values.values()].sort((a, b) => b - a);
        const sumOf = (option) => option.split(' and ').reduce((sum, label) => sum + values.get(label), 0);
        expect(accepted.toSorted()).toEqual(
          question.options
            .map(plainText)
            .filter((option) => [first + second, third + fourth].includes(sumOf(option)))
            .sort(),
        );
        tied += Number(second === third);
      }
    });
  }
  expect(tied).toBeGreaterThan(5);
});

test('the certificate of the paper’s run names c, with 1 + 1 + 1', () => {
  expect(plainText(certificateFrame(paper.tree, drawingAt(paper.layout, 18)).sentence)).toMatch(
    /^3 bends: no drawing does better\. Branches at c .* 1 \+ 1 \+ 1 = 3\.$/,
  );
});
