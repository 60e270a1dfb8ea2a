import { expect, test } from 'vitest';
import { columnFor, filledGradebook, readGradebook } from '#core/homework/gradebook';
import { matchStudents } from '#core/homework/gradebook-match';

const moodle = (name, id = '7301') => ({ system: 'Moodle', name, id });

/** Each student's mark is their place in the list, from 1. */
function fill(bytes, students, title = 'Week 1') {
  const book = readGradebook(bytes);
  const { matched, unmatched, withoutMark } = matchStudents(book, students);
  const marks = new Map([...matched].map(([row, marked]) => [row, students.indexOf(marked) + 1]));
  return {
    bytes: Buffer.from(filledGradebook(book, columnFor(book, title) ?? title, marks)),
    unmatched: unmatched.map(({ marked, reason }) => `${marked.student} ${reason}`),
    withoutMark,
  };
}

const moodleExport = (marks, delimiter) =>
  [
    ['"First name"', '"Last name"', '"ID number"', 'Email', 'Quiz', '"Assignment: Week 1 (Real)"', 'Downloaded'],
    ['Zoë', 'O’Neil', '007123', 'zon@example.org', '3', marks[0], '1798000000'],
    ['Ann', 'Lee', '007124', 'alee@example.org', '"1,50"', marks[1], '1798000000'],
    ['Ann', 'Lee', '007125', 'alee2@example.org', '-', marks[2], '1798000000'],
    ['"Bo ""B"""', ' Ek ', '', 'bo@example.org', '=1+1', marks[3], '1798000000'],
    ['Cy', '"Ng\r\nJr"', '', 'cy@example.org', '2.00', marks[4], '1798000000'],
  ]
    .map((row) => `${row.join(delimiter)}\r\n`)
    .join('');

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['Windows-1252', (text) => Buffer.from(text.replace('’', '\x92'), 'latin1')],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
])('Moodle’s export in %s comes back with one column filled, and no other byte changed', (_, encode) => {
  const students = [
    { student: 'whatever', course: moodle("Zoe O'Neil") },
    { student: '7125', course: moodle('Ann Lee') },
    { student: 'Lee, Ann' },
    { student: 'BO@example.org' },
    { student: '3' },
  ];
  for (const delimiter of [',', ';', '\t'])
    expect(fill(encode(moodleExport(['-', '-', '"-"', '', '2'], delimiter)), students)).toEqual({
      bytes: encode(moodleExport(['1', '-', '2', '4', '2'], delimiter)),
      unmatched: ['Lee, Ann fits 2 rows.', '3 is in no row.'],
      withoutMark: ['Ann Lee', 'Cy Ng\r\nJr'],
    });
});

test('Canvas’s export is matched by id, whatever name was typed, and can gain a column', () => {
  const before = 'Student,ID,Section\n    Points Possible,,\n"Lee, Ann",41,A\n"Lee, Ann",42,B\n"Ek, Bo",43';
  const students = [{ student: 'Bo Ek', course: { system: 'Canvas', name: 'leeann', id: '42' } }, { student: 'bo ek' }];
  expect(fill(Buffer.from(before), students, '=Week "1"')).toEqual({
    bytes: Buffer.from(
      'Student,ID,Section,"Week ""1"""\n    Points Possible,,,\n"Lee, Ann",41,A,\n"Lee, Ann",42,B,1\n"Ek, Bo",43,,2',
    ),
    unmatched: [],
    withoutMark: ['Lee, Ann'],
  });
});

test('Moodle’s grading worksheet is matched by participant, and two files never share a row', () => {
  const before = 'sep=;\nIdentifier;Full name;Grade\nParticipant 7301;Ann Lee;\nParticipant 7302;Bo Ek;\n';
  const students = [{ student: 'x', course: moodle('A. Lee') }, { student: 'Bo Ek' }, { student: 'Bo  Ek.' }];
  expect(fill(Buffer.from(before), students)).toMatchObject({
    bytes: Buffer.from(before.replace('Lee;', 'Lee;1')),
    unmatched: ['Bo Ek fits the same row as another file.', 'Bo  Ek. fits the same row as another file.'],
  });
});

test.each([
  ['', /no gradebook/],
  ['Name,Mark\n', /no gradebook/],
  ['PK\u0003\u0004', /Save it as CSV/],
])('%j is refused', (text, reason) => {
  expect(() => readGradebook(Buffer.from(text))).toThrow(reason);
});
