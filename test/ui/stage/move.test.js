import { expect, test } from 'vitest';
import { PAPER_RUN } from '#core/examples/paper';
import { filePen } from '#core/export/svg-file';
import { makeRun } from '#core/grid/run';
import { Move } from '#core/motion/move';
import { runStoryline } from '#core/story/run/frames';
import { randomTree, seededRandom } from '#core/tree/random';
import { adjacency } from '#test/support/geometry.ts';
import { timelineOf } from '#ui/stage/timeline';

const DISC = 0.48;
const MOMENTS = Array.from({ length: 61 }, (_, i) => i / 60);
const shotOf = ({ scene }) => ({ scene, camera: scene.frame });

const setups = [
  PAPER_RUN,
  ...Array.from({ length: 24 }, (_, seed) => ({
    tree: randomTree(12 + 4 * seed, seededRandom(seed)),
    choices: { slots: ['straight', 'random', 'turn'][seed % 3], seed },
  })),
];
const swings = setups.flatMap((setup, index) => {
  const run = makeRun(setup);
  const story = runStoryline(run);
  return run.trace.steps.flatMap(({ kind, vertex }, i) => {
    if (kind !== 'balance') return [];
    const [from, to] = [story.reasonFor(i + 1), story.frameAt(i + 1)].map(shotOf);
    const degree = from.scene.edges.filter((edge) => edge.from === vertex || edge.to === vertex).length;
    return { name: `run ${index}, step ${i + 1}`, from, to, degree, vertex, isPaper: index === 0 };
  });
});

function moveOf({ from, to }) {
  const move = new Move(from, to, filePen());
  return Object.assign(move, { timeline: timelineOf(move) });
}

function pointsAt(move, moment) {
  move.timeline.progress(moment);
  return [...move.positions].map(([id, { x, y }]) => ({ id, x, y }));
}

function overlapping(points) {
  return points.flatMap((a, i) =>
    points.slice(i + 1).flatMap((b) => (Math.hypot(a.x - b.x, a.y - b.y) < DISC ? [[a.id, b.id]] : [])),
  );
}

test('at a vertex of degree 3 or less, no two vertices overlap at any moment', () => {
  const low = swings.filter(({ degree }) => degree <= 3);
  expect(low.length).toBeGreaterThan(100);
  for (const swing of low) {
    const move = moveOf(swing);
    for (const moment of MOMENTS) expect(overlapping(pointsAt(move, moment)), swing.name).toEqual([]);
  }
});

test('every swing of the paper’s run has room, so its branches move as rigid pieces', () => {
  expect(swings.filter(({ isPaper }) => isPaper).map((swing) => moveOf(swing).motion.dodges)).toEqual([
    false,
    false,
    false,
    false,
  ]);
});

test('at degree 4 one branch is drawn above the other, larger and with a shadow', () => {
  const full = swings.filter(({ degree }) => degree === 4);
  expect(full.length).toBeGreaterThan(10);
  for (const swing of full) {
    const move = moveOf(swing);
    const lifted = move.shapes.filter(({ shape }) => shape.layer === 'lifted');
    const looks = MOMENTS.flatMap(
      (moment) => (move.timeline.progress(moment), lifted.map((item) => [item, move.lookOf(item)])),
    );
    expect(
      looks.some(([, { transform }]) => /scale\(1\.2/.test(transform)),
      swing.name,
    ).toBe(true);
    expect(looks.some(([{ shape }, { opacity }]) => shape.key.startsWith('shadow') && opacity > 0.9)).toBe(true);
  }
});

test('a move begins and ends on its two drawings, and a step back is the same move in reverse', () => {
  const rounded = (points) =>
    points.map(({ id, x, y }) => [id, Math.round(100 * x) + 0, Math.round(100 * y) + 0]).sort((a, b) => a[0] - b[0]);
  for (const swing of swings.slice(0, 60)) {
    const forth = moveOf(swing);
    const back = moveOf({ from: swing.to, to: swing.from });
    expect(rounded(pointsAt(forth, 1))).toEqual(rounded(swing.to.scene.vertices));
    expect(rounded(pointsAt(forth, 0))).toEqual(rounded(swing.from.scene.vertices));
    expect(rounded(pointsAt(back, 0.75))).toEqual(rounded(pointsAt(forth, 0.25)));
  }
});

test('the path through the two largest branches stays lit for as long as anything turns', () => {
  for (const swing of swings.slice(0, 60)) {
    const move = moveOf(swing);
    const lit = move.shapes.filter(({ shape }) => shape.layer === 'highlight' && shape.anchors.includes(swing.vertex));
    for (const moment of [0, 0.25, 0.5, 0.75]) {
      move.timeline.progress(moment);
      expect(lit.filter((item) => move.lookOf(item).opacity === 1).length, swing.name).toBeGreaterThanOrEqual(2);
    }
  }
});

test('of two branches that trade places, the smaller is lifted over the larger', () => {
  let unequal = 0;
  for (const swing of swings.filter(({ degree }) => degree === 4)) {
    const around = adjacency(swing.from.scene.edges.map(({ from, to }) => [from, to]));
    const branchOf = (v, behind) => [v, ...around.get(v).flatMap((u) => (u === behind ? [] : branchOf(u, v)))];
    const headingIn = ({ scene }, v) => {
      const [end, pivot] = [v, swing.vertex].map((id) => scene.vertices.find((vertex) => vertex.id === id));
      return String([Math.sign(end.x - pivot.x), Math.sign(end.y - pivot.y)]);
    };
    const sizes = around
      .get(swing.vertex)
      .filter((v) => headingIn(swing.from, v) !== headingIn(swing.to, v))
      .map((v) => branchOf(v, swing.vertex).length);
    expect(moveOf(swing).motion.lifted.size, swing.name).toBe(Math.min(...sizes));
    if (sizes[0] !== sizes[1]) unequal++;
  }
  expect(unequal).toBeGreaterThan(5);
});

test('the timeline has a label where each part begins, and nothing turns before the label of the swing', () => {
  const swing = swings.find((one) => moveOf(one).parts.includes('room'));
  const move = moveOf(swing);
  const { timeline } = move;
  expect(Object.keys(timeline.labels)).toEqual(move.parts);
  const isOnGridLines = () =>
    swing.from.scene.edges.every(({ from, to }) => {
      const [one, other] = [from, to].map((id) => move.positions.get(id));
      return Math.min(Math.abs(one.x - other.x), Math.abs(one.y - other.y)) < 1e-6;
    });
  timeline.time(timeline.labels.swing + 0.5);
  expect(isOnGridLines()).toBe(false);
  timeline.time(timeline.labels.swing);
  expect(isOnGridLines()).toBe(true);
});
