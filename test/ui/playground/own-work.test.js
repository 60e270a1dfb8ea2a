import { expect, test } from 'vitest';
import { recorded } from '#test/release/recorded.js';
import { LONG_PATH, openTab, useStorage } from './harness.js';

const KEY = 'fewest-bends:playground';

async function startedTab(hash) {
  const tab = openTab();
  await tab.work.start(hash);
  await tab.work.kept;
  return tab;
}

const titles = ({ work }) => work.recent.work.trees.map(({ title }) => title);

test('version 1 is migrated, with its tree, its step and its draft', async () => {
  const items = useStorage(recorded('stored'));
  const { session, work, labels } = await startedTab();
  expect([labels(), session.view.step, work.text]).toEqual(['klmn', 3, 'half a tree: é']);
  expect(JSON.parse(items.get(KEY))).toMatchObject({ version: 3, trees: [{ title: '4 vertices: k l m n' }] });
});

test('a stored tree survives a worker that fails to load', async () => {
  useStorage();
  await openTab().draw(LONG_PATH);
  const { session, work } = openTab();
  session.solver.run = () => Promise.reject(new Error('no network'));
  await work.start();
  expect(session.failure.message).toContain('Nothing is lost');
  expect((await startedTab()).session.solved.tree.labels).toHaveLength(81);
});

test('a stored text that no longer reads stays in the list, and goes into the box', async () => {
  useStorage({ [KEY]: '{"version":1,"link":"tree=%5Bhello"}' });
  const { work } = await startedTab();
  expect([work.text, work.recent.work.trees]).toEqual(['[hello', [{ link: 'tree=%5Bhello' }]]);
});

test('an older tab that steps and types overwrites nothing of a newer one', async () => {
  useStorage();
  const older = await startedTab();
  await older.draw('a b\nb c');
  const newer = await startedTab();
  await newer.draw('x y');
  newer.work.type('x y\ny');
  older.session.view = { ...older.session.view, step: 1 };
  older.work.keepPlace(await older.session.hash());

  const third = await startedTab();
  expect([third.labels(), third.work.text, titles(third)]).toEqual([
    'xy',
    'x y\ny',
    ['2 vertices: x y', '3 vertices: a b c'],
  ]);
  older.work.type('other');
  expect(older.work.recent.work.drafts).toEqual(['other', 'x y\ny']);
});

test('a tree from a link is not kept until it is edited, and edits keep one entry', async () => {
  useStorage();
  await openTab().draw('x y');
  const tab = await startedTab('tree=p%20q');
  expect(titles(tab)).toEqual(['2 vertices: x y']);
  tab.editor.select(0);
  await tab.editor.add(2);
  await tab.editor.add(2);
  await tab.session.undo();
  await tab.work.kept;
  expect(titles(tab)).toEqual(['3 vertices: p q a', '2 vertices: x y']);
});

test('the list holds the ten newest trees', async () => {
  useStorage();
  const tab = openTab();
  for (let i = 0; i < 12; i++) await tab.draw(`a v${i}`);
  expect(
    titles(tab)
      .map((title) => title.split(' ').at(-1))
      .join(' '),
  ).toBe('v11 v10 v9 v8 v7 v6 v5 v4 v3 v2');
});

test('what a newer release stored is left exactly as it is', async () => {
  const items = useStorage({ [KEY]: '{"version":4,"forests":["a b"]}' });
  const tab = await startedTab();
  await tab.draw('x y');
  expect([...items]).toEqual([[KEY, '{"version":4,"forests":["a b"]}']]);
  expect([tab.labels(), tab.work.recent.warning]).toEqual(['xy', expect.stringContaining('newer release')]);
});

test('a sound value that release 1.0.0 set aside comes back', async () => {
  const items = useStorage({
    [KEY]: '{"version":1,"link":"tree=a%20b"}',
    [`${KEY}:unreadable`]: '{"version":1,"link":"tree=x%20y"}',
  });
  const { work } = await startedTab();
  expect([work.recent.work.trees.at(-1).link, work.recent.work.trees.length, items.size]).toEqual(['tree=x%20y', 2, 1]);
});

test('a damaged value is put aside, not destroyed', async () => {
  const items = useStorage({ [KEY]: '{"version":1,"li' });
  const { work } = await startedTab();
  expect([items.get(`${KEY}:unreadable`), work.recent.warning]).toEqual([
    '{"version":1,"li',
    expect.stringContaining('could not be read'),
  ]);
});
