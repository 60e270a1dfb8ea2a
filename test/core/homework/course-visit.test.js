import { describe, expect, test } from 'vitest';
import { problemsFor, readAssignment } from '#core/homework/assignment';
import { CourseVisit } from '#core/homework/course-visit';
import { readSuspendData, writeSuspendData } from '#core/homework/suspend-data';
import { moodle, openEdx } from '#test/support/course-systems.ts';
import { rightWork, workWith } from '#test/support/student.ts';

const ASSIGNMENT = readAssignment('set=count.1.2&tries=3&hints=1&seed=1&v=2');
const PROBLEMS = await problemsFor(ASSIGNMENT, 'u42');
const resultOn = ({ values }) => [values['cmi.core.score.raw'], values['cmi.core.lesson_status']];

function browser() {
  let copy;
  return {
    read: () => copy,
    write(text, isSent) {
      copy = { text, isSent };
    },
  };
}

function solve(visit, index) {
  visit.update((work) => work.with(index, rightWork(ASSIGNMENT, PROBLEMS[index])));
}

describe.each([moodle, openEdx].map((system) => [system.name, system]))('%s', (_, system) => {
  const open = (server, { backup = browser(), problems = PROBLEMS, ...options } = {}) =>
    new CourseVisit(system(server, options), ASSIGNMENT, problems, backup, () => !server.isOffline);

  test('opening and leaving changes nothing, even if the suspend data has been lost', () => {
    for (const values of [{}, { 'cmi.core.score.raw': '100', 'cmi.core.lesson_status': 'completed' }]) {
      const server = { values: { ...values } };
      const visit = open(server);
      visit.update((work) => work);
      visit.leave();
      expect(server).toEqual({ values });
    }
  });

  test('work resumes on another device, and unfinished work can be handed in', () => {
    const server = { values: {} };
    solve(open(server), 0);
    expect([...resultOn(server), server.grade]).toEqual(['50', 'incomplete', undefined]);
    open(server).handIn();
    expect(resultOn(server)).toEqual(['50', 'completed']);
    open(server).update((work) => work.with(1, workWith(ASSIGNMENT, PROBLEMS[1], 1, false)));
    expect([...resultOn(server), server.grade]).toEqual(['50', 'completed', system === openEdx ? '50' : undefined]);
  });

  test('a replaced package starts afresh', async () => {
    const server = { values: {} };
    const backup = browser();
    solve(open(server, { backup }), 0);
    const visit = open(server, { backup, problems: await problemsFor({ ...ASSIGNMENT, seed: 2 }, 'u42') });
    expect([visit.startsAfresh, visit.score]).toEqual([true, 0]);
  });

  test('an old tab, or a page that is handed stale data, keeps the newer work', () => {
    for (const isOpenedLate of [false, true]) {
      const server = { values: {} };
      const backup = browser();
      const early = open(server, { backup });
      solve(open(server, { backup }), 0);
      solve(isOpenedLate ? open(server, { backup, handed: {} }) : early, 1);
      expect([...resultOn(server), open(server).score]).toEqual(['100', 'completed', 100]);
    }
  });

  test('a score that was lost while offline is known to be, and arrives when it is sent again', () => {
    const server = { values: {}, isDown: true, isOffline: true, hidesFaults: true };
    const backup = browser();
    const visit = open(server, { backup });
    solve(visit, 0);
    solve(visit, 1);
    expect([visit.isUnsent, server.values, open(server, { backup }).isUnsent]).toEqual([true, {}, true]);
    Object.assign(server, { isDown: false, isOffline: false });
    visit.sendAgain();
    expect([visit.isUnsent, ...resultOn(server), open(server).score]).toEqual([false, '100', 'completed', 100]);
  });

  test('Finish mends a loss of which the course system said nothing', () => {
    const server = { values: {}, isDown: true, hidesFaults: true };
    const visit = open(server);
    solve(visit, 0);
    server.isDown = false;
    visit.handIn();
    expect(resultOn(server)).toEqual(['50', 'completed']);
  });
});

test.each(['review', 'browse'])('nothing is written in %s mode', (mode) => {
  const server = { values: { 'cmi.core.score.raw': '80', 'cmi.core.lesson_status': 'completed' } };
  const before = structuredClone(server);
  const backup = browser();
  const visit = new CourseVisit(moodle(server, { mode }), ASSIGNMENT, PROBLEMS, backup, () => true);
  solve(visit, 0);
  visit.handIn();
  visit.leave();
  expect([server, backup.read()]).toEqual([before, undefined]);
});

test('a commit that fails is reported', () => {
  const visit = new CourseVisit(moodle({ values: {}, isDown: true }), ASSIGNMENT, PROBLEMS, browser(), () => true);
  solve(visit, 0);
  expect(visit.isUnsent).toBe(true);
});

test('the longest assignment resumes within 4,096 characters, with every standing and the open answers first', async () => {
  const assignment = readAssignment('set=epg-model.3.28_count.1.2&tries=0&hints=1&seed=1&v=2');
  const problems = await problemsFor(assignment, 's');
  const work = problems.map((set, i) =>
    i < 28 ? { ...rightWork(assignment, set), tries: 999 + i, hints: 3 } : workWith(assignment, set, 4, false),
  );
  const text = writeSuspendData({ work, isHandedIn: true, revision: 12_345 });
  const resumed = readSuspendData(text, assignment, problems);
  const standings = (all) => all.map(({ tries, hints, right }) => [tries, hints, right]);
  expect(text.length).toBeLessThanOrEqual(4096);
  expect([standings(resumed.work), resumed.work.slice(28), resumed.isHandedIn]).toEqual([
    standings(work),
    work.slice(28),
    true,
  ]);
  expect(readSuspendData('other', assignment, problems)).toBeUndefined();
});
