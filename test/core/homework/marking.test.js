import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { problemsFor, readAssignment, writeAssignment } from '#core/homework/assignment';
import { courseStudentOf, filesIn } from '#core/homework/course-files';
import { writeHandIn } from '#core/homework/hand-in';
import { commonMistakes, NO_MARKS, notesOn, totalOf, withFile } from '#core/homework/marking';
import { marksCsv } from '#core/homework/marks-csv';
import { filesThatCount, groupsOfFiles } from '#core/homework/rival-files';
import { rightActions } from '#test/support/answers.ts';
import { workWith } from '#test/support/student.ts';

const SHORT = readAssignment('set=count.1.1_values.1.1&tries=2&hints=1&seed=7&v=2');
const RIGHT = [0, true];
const UNTRIED = [0, false];

/** Each outcome is a number of wrong tries, and whether a right one follows. */
async function handIn(student, ...outcomes) {
  const work = (await problemsFor(SHORT, student)).map((set, i) => workWith(SHORT, set, ...outcomes[i]));
  return writeHandIn(SHORT, student, work);
}

async function markFiles(files, assignment = SHORT) {
  let marked = NO_MARKS;
  for (const [path, content] of files) marked = await withFile(assignment, marked, path, content);
  return marked;
}
const mark = (...texts) => markFiles(texts.map((text, i) => [`file ${i}`, text]));
const rightsOf = ({ marks }) => marks.map(({ work }) => work.right);

describe('a file is not trusted', async () => {
  const honest = await handIn('s1', [1, true], [1, false]);
  const perfect = JSON.parse(await handIn('s1', RIGHT, RIGHT));
  const edited = (change) => {
    const file = JSON.parse(honest);
    change(file);
    return JSON.stringify(file);
  };
  const withFields = (fields) => edited((file) => Object.assign(file, fields));

  test('marks written into it, and tries past the limit, gain nothing', async () => {
    for (const text of [
      honest,
      `\uFEFF${JSON.stringify(JSON.parse(honest), null, 2).replaceAll('\n', '\r\n')}`,
      edited((file) => Object.assign(file.problems[1], { right: true, mark: 1 })),
      edited((file) => file.problems[1].checked.push(file.problems[1].checked[0], perfect.problems[1].checked[0])),
    ])
      expect(rightsOf((await mark(text)).students[0])).toEqual([true, false]);
  });

  test('it cannot claim fewer tries than it holds answers', async () => {
    const { students } = await mark(
      edited((file) => file.problems.forEach((work) => Object.assign(work, { tries: 0 }))),
    );
    expect(totalOf(students[0], 'tries')).toBe(3);
  });

  test.each([
    ['', /is empty/],
    ['a b\nb c', /not a hand-in file/],
    [honest.slice(0, -30), /cut short/],
    [honest.padEnd(500_001), /over 500 kB/],
    [withFields({ version: 3 }), /has version 3/],
    [withFields({ assignment: writeAssignment({ ...SHORT, tries: 0 }) }), /another assignment/],
    [withFields({ student: ' ' }), /names no student/],
    [withFields({ student: 's2' }), /not set to “s2”/],
    [withFields({ problems: 2 }), /holds no answers/],
  ])('a bad one is named, and the next is marked (%#)', async (text, reason) => {
    const { students, setAside } = await mark(text, honest);
    expect(setAside).toMatchObject([{ file: 'file 0', reason: expect.stringMatching(reason) }]);
    expect(students).toHaveLength(1);
  });

  test.each([
    (file) => file.problems.pop(),
    (file) => file.problems.fill(null, 1),
    (file) => file.problems.fill('x', 1),
    (file) => file.problems[1].checked.fill([null]),
    (file) => file.problems[1].checked[0].fill('1'),
    (file) => Object.assign(file.problems[1], { fingerprint: 'another' }),
  ])('one unreadable answer costs that problem alone, and the teacher is told (%#)', async (damage) => {
    const { students, setAside } = await mark(edited(damage));
    expect([setAside, rightsOf(students[0])]).toEqual([[], [true, false]]);
    expect(notesOn(students[0])).toEqual([expect.stringMatching(/problem 2/)]);
    expect(marksCsv(SHORT, students)).toContain('An answer to problem 2');
  });

  test('an unreadable try does not hide a later right one', async () => {
    const { students } = await mark(edited((file) => file.problems[0].checked[0].ends.fill(99)));
    expect(rightsOf(students[0])).toEqual([true, false]);
  });

  test('a mistake is counted once for each student who made it', async () => {
    const { students } = await mark(honest, await handIn('s2', [2, false], UNTRIED));
    expect(commonMistakes(SHORT, students).map(({ title, students: count }) => [title, count])).toEqual([
      ['Count the bends', 2],
      ['Fill in the values', 1],
    ]);
  });
});

describe('a name that another encoding has garbled', async () => {
  const older = { ...SHORT, version: 1 };
  const problems = (await problemsFor(older, 'Zoë')).map((set) => ({
    tries: 1,
    hints: 0,
    checked: [rightActions(set)],
  }));
  const first = JSON.stringify({
    format: 'fewest-bends hand-in',
    version: 1,
    assignment: writeAssignment(older),
    student: 'Zoë',
    problems,
  });

  test('cannot arise in a new file, which is plain ASCII', async () => {
    const text = await handIn('Zoë 李', RIGHT, RIGHT);
    expect(text).toMatch(/^[ -~]+$/);
    expect((await mark(text)).students[0].student).toBe('Zoë 李');
  });

  test.each([
    ['Windows-1252', Buffer.from(first, 'latin1')],
    ['UTF-16', Buffer.from(`\uFEFF${first}`, 'utf16le')],
    ['UTF-8 twice over', Buffer.from(Buffer.from(first).toString('latin1'))],
  ])('is mended in an old file saved as %s', async (_, bytes) => {
    const { students } = await markFiles([['f', bytes]], older);
    expect([students[0].student, rightsOf(students[0])]).toEqual(['Zoë', [true, true]]);
  });

  test.each([
    [first.replace('ë', '\uFFFD')],
    [first.replace('ë', '?')],
    [Buffer.from(first.replace('ë', '\x91'), 'latin1')],
  ])('is named, and gets no 0, if it is beyond mending (%#)', async (content) => {
    expect(await markFiles([['f', content]], older)).toMatchObject({
      students: [],
      setAside: [{ reason: expect.stringContaining('garbled') }],
    });
  });
});

describe('files with one name', async () => {
  const better = await handIn('Ann Lee', RIGHT, RIGHT);
  const busier = await handIn('ann  lee', [2, false], [1, true]);
  const counting = ({ students }, choice) =>
    groupsOfFiles(students)
      .flatMap((group) => filesThatCount(group, choice))
      .map((one) => totalOf(one, 'right'));

  test('are all kept, and the better counts until the teacher chooses, in either order', async () => {
    for (const marked of [await mark(better, busier), await mark(busier, better)]) {
      expect([marked.students.length, marked.setAside, counting(marked)]).toEqual([2, [], [2]]);
      expect(
        counting(
          marked,
          marked.students.find((one) => totalOf(one, 'right') === 1),
        ),
      ).toEqual([1]);
      expect(counting(marked, 'each').sort()).toEqual([1, 2]);
    }
  });

  test('each count if the course system knows them as different students', async () => {
    const marked = await markFiles([
      ['leeann_1_5_a.json', better],
      ['leeann_2_6_a.json', busier],
      ['leeann_2_7_b.json', await handIn('A. Lee', UNTRIED, UNTRIED)],
    ]);
    expect([groupsOfFiles(marked.students).length, counting(marked)]).toEqual([1, [2, 1]]);
  });

  test('leave nothing to choose if they are the same', async () => {
    expect(await mark(better, better)).toMatchObject({
      students: [{}],
      setAside: [{ reason: expect.stringContaining('repeats') }],
    });
  });
});

test.each([
  ['all.zip/Zoë O_Neil_7301_assignsubmission_file/a.json', 'Zoë O_Neil', '7301'],
  ['Ann Lee_7301_assignsubmission_file_Ann-Lee.hand-in.json', 'Ann Lee', '7301'],
  ['submissions.zip/leeann_41_9902_Ann-Lee.hand-in-1.json', 'leeann', '41'],
  ['submissions/leeann_LATE_41_9902_my_file_2.json', 'leeann', '41'],
  ['class_2026_12_files/Ann-Lee.hand-in.json', undefined, undefined],
])('%s is from %s', (path, name, id) => {
  expect([courseStudentOf(path)?.name, courseStudentOf(path)?.id]).toEqual([name, id]);
});

test('a ZIP gives its files without the clutter, and names what it cannot give', () => {
  const bytes = zipSync({
    Zoë_1_assignsubmission_file: { 'a.json': strToU8('a') },
    '__MACOSX/._a': strToU8('x'),
    'big.json': new Uint8Array(500_001),
    'in.zip': zipSync({}),
  });
  expect(filesIn({ path: 'all.ZIP', bytes })).toEqual([
    { path: 'all.ZIP/Zoë_1_assignsubmission_file/a.json', bytes: strToU8('a') },
    { path: 'all.ZIP/in.zip', reason: expect.stringContaining('inside an archive') },
    { path: 'all.ZIP/big.json', reason: expect.stringContaining('500 kB') },
  ]);
  expect(filesIn({ path: 'cut.zip', bytes: bytes.subarray(0, 90) })[0].reason).toContain('damaged');
  const crowd = zipSync(Object.fromEntries(Array.from({ length: 20_001 }, (_, i) => [i, new Uint8Array()])), {
    level: 0,
  });
  expect(filesIn({ path: 'many.zip', bytes: crowd })[0].reason).toContain('more than 20,000');
});

test('the CSV keeps names whole, and no cell can be taken for a formula or rewritten as a number', () => {
  const names = [
    'Zoë "Z" O’Neil, Jr',
    '李雷',
    '=1+1',
    '+1',
    '-x',
    '@SUM(A1)',
    '\t=1',
    'a;=1',
    '007',
    '2026-12',
    '12345',
  ];
  const marks = [{ work: { right: true, tries: 2, hints: 1 } }, { work: { right: false, tries: 0, hints: 0 } }];
  const [head, ...rows] = marksCsv(
    SHORT,
    names.map((student) => ({ student, file: '=f.json', marks })),
  )
    .trimEnd()
    .split('\r\n');
  expect(head).toMatch(/^\uFEFF"Student","Mark","Out of","1. Count the bends"/);
  expect(rows.map((row) => row.replace(`,1,2,1,"",2,1,"'=f.json","",""`, ''))).toEqual(
    [
      'Zoë ""Z"" O’Neil, Jr',
      '李雷',
      "'=1+1",
      "'+1",
      "'-x",
      "'@SUM(A1)",
      "' =1",
      "a;'=1",
      "'007",
      "'2026-12",
      '12345',
    ].map((cell) => `"${cell}"`),
  );
});
