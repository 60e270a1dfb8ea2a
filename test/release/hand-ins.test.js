import { expect, test } from 'vitest';
import { problemsFor, readAssignment } from '#core/homework/assignment';
import { NO_MARKS, withFile } from '#core/homework/marking';
import { readSuspendData } from '#core/homework/suspend-data';
import { recorded } from './recorded.js';

test.each(recorded('hand-ins'))('a right hand-in file still earns every mark (%#)', async (file) => {
  const { students, setAside } = await withFile(
    readAssignment(file.assignment),
    NO_MARKS,
    'file',
    JSON.stringify(file),
  );
  expect(setAside).toEqual([]);
  expect(students[0].marks.map(({ work }) => work.right)).toEqual(file.problems.map(() => true));
});

const standingOf = ({ tries, hints, right }) => ({ tries, hints, right });

async function markedAsVersion1({ link, student, work }) {
  const problems = work.map(({ tries, hints, checked }) => ({ tries, hints, checked }));
  const file = JSON.stringify({ format: 'fewest-bends hand-in', version: 1, assignment: link, student, problems });
  const { students } = await withFile(readAssignment(link), NO_MARKS, 'file', file);
  return students[0].marks;
}

// Version 1 names compass headings, so these fail if a layout turns or mirrors the drawing that a problem opens with.
test.each(recorded('sittings'))('a file of version 1 gets the marks that its student saw: $why', async (sitting) => {
  const marks = await markedAsVersion1(sitting);
  expect(marks.map(({ work }) => standingOf(work))).toEqual(sitting.work.map(standingOf));
  expect(marks.filter(({ fault }) => fault)).toEqual([]);
});

test('so does one with more than a thousand actions in an answer', async () => {
  const sitting = recorded('sittings').find(({ why }) => why === 'answers that depend on a drawing');
  const [actions] = sitting.work[0].checked;
  const dithering = Array(600)
    .fill([actions[0], { kind: 'field', id: 'undo', value: 0 }])
    .flat();
  const work = sitting.work.with(0, { ...sitting.work[0], checked: [[...dithering, ...actions]] });
  expect((await markedAsVersion1({ ...sitting, work }))[0].work.right).toBe(true);
});

test.each(recorded('sittings'))(
  'suspend data of version 1 resumes, but not in another package: $why',
  async (sitting) => {
    const assignment = readAssignment(sitting.link);
    const resume = async (set) => readSuspendData(sitting.suspendData, set, await problemsFor(set, sitting.student));
    expect((await resume(assignment)).work.map(standingOf)).toEqual(sitting.work.map(standingOf));
    expect(await resume({ ...assignment, seed: 77 })).toBeUndefined();
  },
);
