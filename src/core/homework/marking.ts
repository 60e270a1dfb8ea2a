import { withCommas } from '#core/tree/limits';
import { Refusal } from '#core/tree/refusal';
import { writeAssignment, type Assignment } from './assignment';
import { courseStudentOf, type CourseStudent } from './course-files';
import { gradeHandIn, readHandIn } from './hand-in';
import { SET_VERSION, titlesOf } from './problem-set';
import { studentKey } from './student-name';
import type { GradedWork } from './work-record';

export const MOST_STUDENTS = 2000;

/** The marks of one file. */
export interface StudentMarks {
  readonly file: string;
  /** The name that the student typed. */
  readonly student: string;
  /** The same for all ways of typing that name. */
  readonly key: string;
  readonly course?: CourseStudent;
  readonly marks: readonly GradedWork[];
}

export interface FileSetAside {
  readonly file: string;
  readonly reason: string;
  /** The assignment that the file answers, if that is the reason. */
  readonly assignment?: Assignment;
}

/** The files that have been marked, and those that have not. One student may have several. */
export interface ClassMarks {
  readonly students: readonly StudentMarks[];
  readonly setAside: readonly FileSetAside[];
}

export const NO_MARKS: ClassMarks = { students: [], setAside: [] };

export function totalOf({ marks }: StudentMarks, part: 'right' | 'tries' | 'hints'): number {
  return marks.reduce((sum, { work }) => sum + Number(work[part]), 0);
}

/** What the teacher must be told about a file's marks. */
export function notesOn({ marks }: StudentMarks): string[] {
  return marks.flatMap(({ fault, work }, i) => {
    if (!fault) return [];
    const cause = fault === 'unreadable' ? 'could not be read' : 'belongs to another problem than this student was set';
    const cost = work.right ? 'A later try was right, so it has its mark.' : 'That problem has no mark.';
    return [`An answer to problem ${i + 1} ${cause}. ${cost}`];
  });
}

export function settingAside(marked: ClassMarks, file: FileSetAside): ClassMarks {
  return { ...marked, setAside: [...marked.setAside, file] };
}

function isCopyOf(one: StudentMarks, other: StudentMarks): boolean {
  if (one.key !== other.key || one.course?.id !== other.course?.id) return false;
  return JSON.stringify(one.marks) === JSON.stringify(other.marks);
}

function hasRoomFor({ students }: ClassMarks, { key }: StudentMarks): boolean {
  return students.length < MOST_STUDENTS || new Set([key, ...students.map((one) => one.key)]).size <= MOST_STUDENTS;
}

/** The marks with one more file, which is known by its path. */
export async function withFile(
  assignment: Assignment,
  marked: ClassMarks,
  file: string,
  content: string | Uint8Array,
): Promise<ClassMarks> {
  try {
    const handIn = readHandIn(content);
    if (writeAssignment(handIn.assignment) !== writeAssignment(assignment))
      return settingAside(marked, { file, reason: 'answers another assignment.', assignment: handIn.assignment });
    const { student, problems: marks } = await gradeHandIn(handIn);
    // Even under an older link, two spellings of one name are brought together for the teacher to see.
    const key = studentKey(student, SET_VERSION);
    const fresh = { file, student: student.trim(), key, course: courseStudentOf(file), marks };
    const original = marked.students.find((other) => isCopyOf(other, fresh));
    if (original)
      return settingAside(marked, {
        file,
        reason: `repeats the student ${original.student}, with the same answers as ${original.file}.`,
      });
    if (!hasRoomFor(marked, fresh))
      return settingAside(marked, { file, reason: `is past the limit of ${withCommas(MOST_STUDENTS)} students.` });
    return { ...marked, students: [...marked.students, fresh] };
  } catch (error) {
    if (error instanceof Refusal) return settingAside(marked, { file, reason: error.message });
    throw error;
  }
}

/** The different assignments in a list, each with the number of times that it comes, commonest first. */
export function byPopularity(assignments: readonly Assignment[]): { assignment: Assignment; files: number }[] {
  const counts = new Map<string, { assignment: Assignment; files: number }>();
  for (const assignment of assignments) {
    const link = writeAssignment(assignment);
    counts.set(link, { assignment, files: (counts.get(link)?.files ?? 0) + 1 });
  }
  return [...counts.values()].sort((a, b) => b.files - a.files);
}

/** Each kind of mistake with the number of students who made it, commonest first. */
export function commonMistakes(
  assignment: Assignment,
  students: readonly StudentMarks[],
): { title: string; mistake: string; students: number }[] {
  const titles = titlesOf(assignment);
  const counts = new Map<string, number>();
  for (const { marks } of students) {
    const made = marks.flatMap(({ mistakes }, i) => mistakes.map((mistake) => `${titles[i]}\n${mistake}`));
    for (const key of new Set(made)) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return [...counts]
    .map(([key, count]) => ({ title: key.split('\n')[0], mistake: key.split('\n')[1], students: count }))
    .sort((a, b) => b.students - a.students);
}
