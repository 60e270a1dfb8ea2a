import { describe, expect, test } from 'vitest';
import { KIND_NAMES } from '#core/exercises/kinds';
import { LEVELS } from '#core/exercises/problem';
import { problemsFor, readAssignment } from '#core/homework/assignment';
import { gradeHandIn, readHandIn, writeHandIn } from '#core/homework/hand-in';
import { pickOne, seededRandom } from '#core/tree/random';
import { presses } from '#test/support/blind-players.ts';
import { adjacency, drawingOf, turnsAt } from '#test/support/geometry.ts';
import { Student, workWith } from '#test/support/student.ts';

const assignmentOf = (set, tries = 3, version = 2) =>
  readAssignment(`set=${set}&tries=${tries}&hints=1&seed=1&v=${version}`);
const marked = async (assignment, name, work) =>
  (await gradeHandIn(readHandIn(writeHandIn(assignment, name, [work])))).problems[0];

async function studentOf(assignment, name = 's') {
  const [set] = await problemsFor(assignment, name);
  return new Student(assignment, set);
}

describe.each(KIND_NAMES)('%s', (kind) => {
  test('marking gives the mark that the student was shown, after any mistakes, Undo and reloads', async () => {
    const outcomes = new Set();
    for (let seed = 0; seed < 24; seed++) {
      const random = seededRandom(seed);
      const assignment = assignmentOf(`${kind}.${LEVELS[seed % 3]}.1`, [3, 0, 1, 2][seed % 4], seed % 5 === 0 ? 1 : 2);
      const student = await studentOf(assignment, `s${seed}`);
      for (let round = 0; round < 4 && !student.isDone; round++) {
        if (random(3) === 0) student.enterSolution();
        else student.fillInAtRandom(random);
        for (let press = random(5) - 1; press > 0; press--) student.pressAtRandom(random);
        if (random(4) === 0) student.reload();
        student.check();
        const { right, mistake } = student.attempt.verdict;
        if (random(2) === 0 || !(right || mistake)) continue;
        // A marked answer comes back with its feedback, and checking it again costs nothing.
        const { tries } = student.work;
        student.reload();
        expect([student.attempt.verdict.right, student.attempt.verdict.mistake]).toEqual([right, mistake]);
        student.check();
        expect(student.work.tries).toBe(tries);
      }
      const { work, fault } = await marked(assignment, `s${seed}`, student.work);
      expect([work.right, work.tries, fault], `seed ${seed}`).toEqual([
        student.sawRight,
        student.work.tries,
        undefined,
      ]);
      outcomes.add(work.right);
    }
    expect(outcomes.size).toBe(2);
  });

  test.each(LEVELS)('at level %i, Check on an untouched problem costs nothing', async (level) => {
    for (const version of [1, 2]) {
      const student = await studentOf(assignmentOf(`${kind}.${level}.1`, 3, version));
      student.check();
      expect([student.attempt.verdict.right, student.attempt.verdict.mistake, student.work.tries]).toEqual([
        false,
        undefined,
        0,
      ]);
    }
  });
});

/** Which neighbours meet at a corner in a view's drawing, everywhere but at one vertex. */
function cornersIn({ pictures: [{ scene }] }, except) {
  const around = adjacency(scene.edges.map(({ from, to }) => [from, to]));
  const drawing = drawingOf(scene.vertices);
  return String(
    [...around].map(
      ([v, others]) => v !== except && others.map((a) => others.map((b) => a < b && turnsAt(drawing, a, v, b))),
    ),
  );
}

test('a swing on the drawing that a wrong answer brings back goes on from that drawing', async () => {
  let wentBack = 0;
  for (let seed = 0; seed < 20; seed++) {
    const random = seededRandom(seed);
    const student = await studentOf(assignmentOf('algorithm.2.1', 0), `s${seed}`);
    for (let move = 0; move < 3; move++) student.act(pickOne(presses(student.view), random));
    student.fillInAtRandom(random);
    const latest = student.view;
    student.check();
    const seen = student.view;
    if (cornersIn(seen) !== cornersIn(latest)) wentBack++;
    const action = pickOne(presses(seen), random);
    student.act(action);
    expect(cornersIn(student.view, action.swing.pivot)).toBe(cornersIn(seen, action.swing.pivot));
  }
  expect(wentBack).toBeGreaterThan(10);
});

test('an answer that took more than a thousand actions keeps its mark, and its file stays small', async () => {
  const assignment = assignmentOf('smallest.1.1');
  const student = await studentOf(assignment);
  student.enterSolution();
  const leaf = student.attempt.answer.at(-1);
  for (let i = 0; i < 600; i++) {
    student.act({ kind: 'field', id: 'undo', value: 0 });
    student.act({ kind: 'vertex', picture: 0, id: leaf });
  }
  student.check();
  expect(writeHandIn(assignment, 's', [student.work]).length).toBeLessThan(400);
  expect((await marked(assignment, 's', student.work)).work.right).toBe(true);
});

test.each([0, 9, 10, 25])(
  'with no limit on tries, a right answer after %i wrong ones earns the mark',
  async (wrong) => {
    const assignment = assignmentOf('count.1.1', 0);
    const [set] = await problemsFor(assignment, 's');
    const { work } = await marked(assignment, 's', workWith(assignment, set, wrong, true));
    expect([work.right, work.tries]).toEqual([true, wrong + 1]);
  },
);

test('hints reach the teacher, and going back to an earlier wrong answer uses no try', async () => {
  const assignment = assignmentOf('count.1.1', 5);
  const student = await studentOf(assignment);
  student.enterSolution();
  for (const typed of ['50', '51', '50', '५१', 'five', '-']) {
    student.type('bends', typed);
    student.check();
  }
  student.hint();
  student.hint();
  expect((await marked(assignment, 's', student.work)).work).toMatchObject({ tries: 2, hints: 2, right: false });
});
