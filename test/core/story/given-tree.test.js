import { expect, test } from 'vitest';
import { makeRun } from '#core/grid/run';
import { packTangled } from '#core/grid/pack';
import { gripOn } from '#core/scene/grip';
import { byHandFrame } from '#core/story/by-hand';
import { framesOf } from '#core/story/run/framing';
import { hangingPlaces, sweepAt } from '#core/story/run/given-tree';
import { stateAt } from '#core/story/run/state';
import { randomTree, seededRandom } from '#core/tree/random';
import { everyPostOrder, looksBalanced } from '#test/support/balance.ts';
import { bendsOfEveryModel } from '#test/support/brute-force.ts';
import { recountBends } from '#test/support/geometry.ts';
import { crossingsOf } from '#test/support/path-families.ts';

const TREES = Array.from({ length: 60 }, (_, seed) => randomTree(3 + (seed % 8), seededRandom(seed)));

test('the given tree hangs with no two vertices in one place, and no edges crossing', () => {
  for (const tree of TREES) {
    const vertices = hangingPlaces(tree, 1).map((place, id) => ({ id, ...place }));
    expect(new Set(vertices.map(({ x, y }) => `${x} ${y}`)).size).toBe(tree.labels.length);
    expect(crossingsOf({ vertices, edges: tree.edges.map(([from, to]) => ({ from, to })) })).toBe(0);
  }
});

test('the sweep ticks off only balanced vertices, and all of them in a post-order before the next addition', () => {
  for (const tree of TREES) {
    const run = makeRun({ tree });
    const { steps } = run.trace;
    for (let step = 1; step <= steps.length; step++) {
      const state = stateAt(run, { step, event: 0 });
      const edges = tree.edges.filter((edge) => edge.every((v) => state.present.includes(v)));
      const { earlier, now } = sweepAt(run, state);
      expect(now.filter((v) => !looksBalanced(edges, state.drawing, v))).toEqual([]);
      if (steps[step]?.kind !== 'balance')
        expect(everyPostOrder(edges, state.newest)).toContainEqual([...earlier, ...now, state.newest]);
    }
  }
});

test('a large tree’s frame seldom changes', () => {
  const run = makeRun({ tree: randomTree(300, seededRandom(1)) });
  const frames = framesOf(run);
  expect(new Set(frames).size).toBeLessThan(frames.length / 4);
});

test('By hand opens unsolved whenever a worse drawing exists, and its advice names a vertex that can be dragged', () => {
  for (const tree of TREES) {
    const every = bendsOfEveryModel(tree.edges);
    const fewest = Math.min(...every);
    const drawing = packTangled(tree);
    expect(recountBends(tree.edges, drawing) > fewest).toBe(Math.max(...every) > fewest);
    if (Math.max(...every) === fewest) continue;
    const { scene, sentence } = byHandFrame(tree, drawing, fewest);
    const [corner, handle] = sentence.flatMap(({ vertex }) => vertex ?? []);
    expect(gripOn(scene, handle).pivot.id).toBe(corner);
  }
});
