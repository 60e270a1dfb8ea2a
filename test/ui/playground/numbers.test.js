import { expect, test } from 'vitest';
import { remove } from '#core/jobs/edits';
import { plainText } from '#core/scene/sentence';
import { stopOfView, storylineOfRun, viewAfterPick, viewAtStop } from '#core/story/run/position';
import { screenOf } from '#core/story/run/view';
import { stopsOf } from '#core/story/stops';
import { seededRandom } from '#core/tree/random';
import { drawingFault, recountAhead, recountBends, recountPath } from '#test/support/geometry.ts';
import { Tidying } from '#ui/player/tidying.svelte.ts';
import { openTab, useStorage } from './harness.js';

/** A session's run, put together from the same parts as in the player. */
function playerOf(session, { isEditing = false } = {}) {
  const tidying = new Tidying();
  const run = () => session.solved.run;
  const stop = () => stopOfView(run(), session.view);
  const wantsTidy = () => session.view.tidied && !isEditing && session.view.step >= run().trace.steps.length;
  return {
    change(changes) {
      session.view = { ...session.view, ...changes };
    },
    seekAtRandom(random) {
      const stops = stopsOf(storylineOfRun(run(), session.view.detailed));
      session.view = viewAtStop(run(), session.view, stops.at(random(stops.length)));
    },
    pack: async () => wantsTidy() && tidying.request(run(), (finished) => session.helper.run('tidy', finished)),
    get screen() {
      const { step, event } = viewAtStop(run(), session.view, stop());
      return screenOf(run(), { ...session.view, step, event }, wantsTidy() ? tidying.drawingOf(run()) : undefined);
    },
  };
}

function pointsIn({ vertices }) {
  const axis = (name) => Object.fromEntries(vertices.map((vertex) => [vertex.id, vertex[name]]));
  return { x: axis('x'), y: axis('y') };
}

/** Recounts every number of the screen from the coordinates in its picture. */
function expectTrueNumbers({ state, scene, sentence }, trail) {
  const points = pointsIn(scene);
  const edges = scene.edges.filter(({ from, to }) => from >= 0 && to >= 0).map(({ from, to }) => [from, to]);
  const bends = recountBends(edges, points);
  expect(
    [drawingFault(edges, points, { gapsAllowed: true }), state.bends, recountPath(points, state.worst)],
    trail,
  ).toEqual([undefined, bends, bends]);
  const written = scene.marks.filter(({ kind, tone }) => kind === 'value' && tone !== 'witness');
  const listed = state.values.filter(({ neighbour }) => neighbour >= 0);
  for (const [v, u, value] of [
    ...listed.map(({ neighbour, value }) => [state.current, neighbour, value]),
    ...written.map(({ vertex, toward, text }) => [vertex, toward, Number(text)]),
  ])
    expect(value, trail).toBe(recountAhead(edges, points, v, u));
  const { path } = scene.marks.find(({ kind }) => kind === 'highlight');
  const onPath = recountPath(points, path);
  expect(
    scene.marks.filter(({ kind }) => kind === 'badge'),
    trail,
  ).toHaveLength(onPath);
  const [, said] =
    /(?:worst path (?:still has|grows to|drops to)|Still|to \w+ has) (\d+) bend/.exec(plainText(sentence)) ?? [];
  if (said) expect(Number(said), trail).toBe(plainText(sentence).startsWith('The path from') ? onPath : bends);
}

test('after any sequence of actions, each number on screen is true of the drawing on screen', async () => {
  for (let seed = 1; seed <= 40; seed++) {
    useStorage();
    const random = seededRandom(seed);
    const { session, editor } = openTab();
    const replay = playerOf(session);
    const anyVertex = () => random(session.solved.tree.labels.length);
    const toEnd = (view) =>
      replay.change({ step: session.solved.run.trace.steps.length, event: 0, atReason: false, ...view });
    const actions = {
      seek: () => replay.seekAtRandom(random),
      detail: () => replay.change({ event: 0, atReason: false, detailed: !session.view.detailed }),
      pick: () => [1, 2].forEach(() => replay.change(viewAfterPick(session.view, anyVertex()))),
      tidy: () => toEnd({ tidied: !session.view.tidied }),
      certify: () => toEnd({ certified: !session.view.certified }),
      undo: () => session.undo(),
      remove: () => (
        editor.select(anyVertex()),
        editor.apply((tree, v) => (tree.tree.labels.length > 3 ? remove(tree, v) : undefined))
      ),
      add: () => (editor.select(anyVertex()), editor.add(random(4))),
    };
    await session.open(`random=12&seed=${seed}&step=99&ties=${seed % 4 ? 'careful' : 'careless'}`);
    session.past = [];
    let trail = `seed ${seed}:`;
    for (let i = 0; i < 25; i++) {
      const name = i === 0 ? 'tidy' : Object.keys(actions)[random(8)];
      await actions[name]();
      await replay.pack();
      trail += ` ${name}`;
      expectTrueNumbers(replay.screen, trail);
    }
  }
});

test('an editor sees the drawing that its edits apply to, even if Tidy was on', async () => {
  useStorage();
  const { session, editor } = openTab();
  await session.open('random=12&seed=3&step=99&tidy=1');
  const viewing = playerOf(session);
  const editing = playerOf(session, { isEditing: true });
  await Promise.all([viewing.pack(), editing.pack()]);
  const before = pointsIn(editing.screen.scene);
  expect(pointsIn(viewing.screen.scene)).not.toEqual(before);

  const v = session.solved.tree.neighbours.findIndex(
    (around, u) => around.length === 1 && before.y[around[0]] >= before.y[u],
  );
  editor.select(v);
  await editor.add(3);
  const after = pointsIn(editing.screen.scene);
  expect([after.x[12] - after.x[v], after.y[12] - after.y[v]]).toEqual([0, -1]);
});

test('Tidy pressed on, off and on again while the worker is busy ends on', async () => {
  useStorage();
  const { session } = openTab();
  await session.open('random=12&seed=3&step=99');
  const replay = playerOf(session);
  session.helper.isHeld = true;
  const requests = [true, false, true].map((tidied) => (replay.change({ tidied, certified: false }), replay.pack()));
  await session.helper.answer();
  await Promise.all(requests);
  expect(plainText(replay.screen.sentence)).toMatch(/^Tidied/);
});
