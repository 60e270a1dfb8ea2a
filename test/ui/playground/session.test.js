import { beforeEach, expect, test } from 'vitest';
import { remove, rename } from '#core/jobs/edits';
import { LONG_PATH, openTab, recipeOf, useStorage } from './harness.js';

beforeEach(() => void useStorage());

const size = ({ solved }) => solved.tree.labels.length;
const parentsOf = ({ solved: { tree } }, ...labels) =>
  labels.map((label) => tree.labels[tree.neighbours[tree.labels.indexOf(label)][0]]);

async function slowTab() {
  const tab = openTab();
  await tab.draw(LONG_PATH.replaceAll('v', 'vertex'));
  tab.session.solver.isHeld = true;
  return tab;
}

test('Undo and Redo go through every tree, those from links too', async () => {
  const { session, draw, labels } = openTab();
  await draw('x y');
  await draw('p q');
  await session.open('example=h');
  const seen = [];
  for (const move of ['undo', 'undo', 'redo', 'redo', 'redo']) seen.push([await session[move](), labels()].join(' '));
  expect(seen).toEqual(['true pq', 'true xy', 'true pq', 'true uvabcd', 'false uvabcd']);
});

test('a refused text changes nothing but the message', async () => {
  const { session, draw, labels, work } = openTab();
  await draw('x y');
  expect(await draw('a b\nb c\nc a')).toBe(false);
  expect([labels(), session.past.length, work.text]).toEqual(['xy', 1, 'a b\nb c\nc a']);
  expect(session.failure).toMatchObject({ place: 'source', message: expect.stringContaining('cycle') });
});

test('of two trees asked for, the later wins, and the earlier is not waited for', async () => {
  const { session, labels } = openTab();
  session.solver.isHeld = true;
  const first = session.change(recipeOf(LONG_PATH));
  await session.solver.started();
  expect(await Promise.all([first, session.change(recipeOf('x y'))])).toEqual([false, true]);
  expect(labels()).toBe('xy');
});

test('edits made before the worker answers all happen, each at the vertex that was selected', async () => {
  const { session, editor } = await slowTab();
  editor.select(5);
  const requests = [editor.add(1), editor.apply((tree, v) => rename(tree, v, 'five'))];
  editor.select(70);
  requests.push(editor.add(1));
  for (let i = 0; i < requests.length; i++) await session.solver.answer();
  expect(await Promise.all(requests)).toEqual([true, true, true]);
  expect(parentsOf(session, 'a', 'b')).toEqual(['five', 'vertex70']);
});

test('a waiting edit follows its vertex when an earlier one renumbers the tree, and says so if it is gone', async () => {
  const { session, editor, draw } = openTab();
  await draw(`vertex0 leaf\n${LONG_PATH.replaceAll('v', 'vertex')}`);
  session.solver.isHeld = true;
  editor.select(1);
  const requests = [editor.apply(remove)];
  editor.select(session.solved.tree.labels.indexOf('vertex9'));
  requests.push(editor.add(1));
  editor.select(1);
  requests.push(editor.add(1));
  await session.solver.answer();
  await session.solver.answer();
  expect(await Promise.all(requests)).toEqual([true, true, false]);
  expect([parentsOf(session, 'a'), session.failure.message]).toEqual([
    ['vertex9'],
    expect.stringContaining('Pick the vertex again'),
  ]);
});

test('Undo before the worker answers takes back that edit, and Redo brings it again', async () => {
  const { session, editor } = await slowTab();
  editor.select(5);
  const requests = Promise.all([editor.add(1), session.undo()]);
  await session.solver.answer();
  await session.solver.answer();
  await requests;
  expect(size(session)).toBe(81);
  session.solver.isHeld = false;
  await session.redo();
  expect(size(session)).toBe(82);
});

test('Cancel drops the waiting edits too', async () => {
  const { session, editor } = await slowTab();
  editor.select(5);
  const requests = Promise.all([editor.add(1), editor.add(3)]);
  await session.solver.started();
  session.cancel();
  expect([await requests, size(session)]).toEqual([[false, false], 81]);
});

test('packing does not end a tree that is loading', async () => {
  const { session } = openTab();
  session.solver.isHeld = true;
  const loading = session.change(recipeOf(LONG_PATH));
  await session.solver.started();
  await session.helper.run('tidy', session.solved.run);
  await session.solver.answer();
  expect([await loading, size(session)]).toEqual([true, 81]);
});
