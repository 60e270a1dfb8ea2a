import { expect, test } from 'vitest';
import { PAPER_RUN } from '#core/examples/paper';
import { makeRun } from '#core/grid/run';
import { planMotion } from '#core/motion/plan';
import { positionsOf } from '#core/picture/shapes';
import { plainText } from '#core/scene/sentence';
import { frameOf, ticksOf } from '#core/story/run/frames';
import { detailedPositions, momentAt, positionOf, stateAt } from '#core/story/run/state';
import { randomTree, seededRandom } from '#core/tree/random';
import { adjacency, recountBends, recountPath } from '#test/support/geometry.ts';

const paper = makeRun(PAPER_RUN);
const runs = [paper, ...[1, 2, 3, 4, 5, 6].map((seed) => makeRun({ tree: randomTree(8 * seed, seededRandom(seed)) }))];
const sceneAt = (run, step) => frameOf(run, stateAt(run, { step, event: 0 })).scene;

/** The pseudocode, followed here: which vertex is added, called, checked or balanced, in turn. */
function everyEvent({ trace }) {
  const events = [];
  const edges = [];
  const steps = [...trace.steps];
  const visit = (p, v) => {
    events.push({ kind: 'call', from: p, vertex: v });
    for (const u of adjacency(edges).get(v)) if (u !== p) visit(v, u);
    events.push({ kind: 'check', vertex: v });
    if (steps[0]?.kind === 'balance' && steps[0].vertex === v) events.push(steps.shift());
  };
  while (steps.length > 0) {
    const { vertex, parent } = steps.shift();
    edges.push([parent, vertex]);
    events.push({ kind: 'add', vertex });
    visit(vertex, parent);
  }
  return events;
}

test('the detailed timeline holds every event once, in order, each with a true picture', () => {
  for (const run of runs.slice(0, 4)) {
    const events = everyEvent(run);
    const positions = detailedPositions(run.trace);
    expect(positions.at(-1)).toBe(events.length + 1);
    events.forEach((event, i) => {
      const moment = momentAt(positions, i + 1);
      const state = stateAt(run, moment);
      const { scene, sentence } = frameOf(run, state);
      expect(state.event).toMatchObject(event);
      expect(positionOf(positions, moment)).toBe(i + 1);
      const points = Object.fromEntries(
        ['x', 'y'].map((axis) => [axis, Object.fromEntries(scene.vertices.map((v) => [v.id, v[axis]]))]),
      );
      const bends = recountBends(
        scene.edges.map(({ from, to }) => [from, to]),
        points,
      );
      const badges = scene.marks.filter(({ kind }) => kind === 'badge');
      expect([state.bends, recountPath(points, state.worst), badges.length]).toEqual([bends, bends, bends]);
      expect(plainText(sentence)).not.toMatch(/undefined|NaN|∅/);
    });
  }
});

test('the frame holds every vertex', () => {
  for (const run of runs) {
    const scenes = run.trace.steps.map((_, i) => sceneAt(run, i + 1));
    expect(
      scenes.every(({ vertices, frame }) =>
        vertices.every(({ x, y }) => x > frame.left && x < frame.right && y > frame.top && y < frame.bottom),
      ),
    ).toBe(true);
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

test('a balance step is marked as minor exactly when it only flips the new leaf at a vertex of degree 2', () => {
  for (const run of runs) {
    const edges = [];
    const flips = run.trace.steps.map(({ kind, parent, vertex }) => {
      if (kind === 'add') edges.push([parent, vertex]);
      return kind === 'balance' && vertex === edges.at(-1)[0] && adjacency(edges).get(vertex).length === 2;
    });
    expect(ticksOf(run).map(({ minor = false }) => minor)).toEqual([false, ...flips]);
  }
});
