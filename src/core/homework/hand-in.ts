import { decode, ungarbled } from '#core/formats/decode';
import { Refusal } from '#core/tree/refusal';
import { problemsFor, readAssignment, writeAssignment, type Assignment } from './assignment';
import { LONGEST_NAME, studentKey } from './student-name';
import type { Work } from './work';
import { gradeRecord, type GradedWork } from './work-record';

const FORMAT = 'fewest-bends hand-in';
const VERSION = 2;

export const MOST_FILE_BYTES = 500_000;
export const TOO_LARGE = `is over ${MOST_FILE_BYTES / 1000} kB, so it is no hand-in file.`;

/** A student's answers, as their file holds them. It holds no mark: the answers are graded again. */
export interface HandIn {
  readonly version: number;
  readonly assignment: Assignment;
  readonly student: string;
  /** One record for each problem, which `gradeRecord` reads. */
  readonly problems: readonly unknown[];
  /** The file was no longer in the encoding that it was saved in. */
  readonly wasRecoded: boolean;
}

export function writeHandIn(assignment: Assignment, student: string, work: readonly Work[]): string {
  const text = JSON.stringify({
    format: FORMAT,
    version: VERSION,
    assignment: writeAssignment(assignment),
    student,
    problems: work.map(({ fingerprint, tries, hints, checked, draft }) => ({
      fingerprint,
      tries,
      hints,
      checked,
      draft,
    })),
  });
  // The name seeds the problems. In plain ASCII it survives an editor or a mail program that changes the encoding.
  return text.replaceAll(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function fileNameOf({ title }: Assignment, student: string): string {
  const words = `${student} ${title}`.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return `${[...words.join('-')].slice(0, 60).join('') || 'answers'}.hand-in.json`;
}

/** The reason is worded to follow the file's name. */
function refuse(reason: string): never {
  throw new Refusal('syntax', reason);
}

function orRefuse<Result>(attempt: () => Result, reason: string): Result {
  try {
    return attempt();
  } catch {
    return refuse(reason);
  }
}

/** Refuses a file only if it does not say whose it is and what it answers. A damaged answer is found later. */
export function readHandIn(content: string | Uint8Array): HandIn {
  if (content.length > MOST_FILE_BYTES) refuse(TOO_LARGE);
  const { text, note } =
    typeof content === 'string' ? { text: content } : orRefuse(() => decode(content), 'is not a hand-in file.');
  if (text.trim() === '') refuse('is empty.');
  if (!text.includes(FORMAT)) refuse('is not a hand-in file.');
  const file = orRefuse(() => JSON.parse(text.trim()), 'is damaged: it has been cut short or edited.');
  if (file?.format !== FORMAT) refuse('is not a hand-in file.');
  const { version, student, problems } = file;
  if (version > VERSION)
    refuse(`has version ${Number(version)}, and this copy of the site reads only versions up to ${VERSION}.`);
  const unnamed = 'is damaged: it does not say what it answers.';
  if (version !== 1 && version !== 2) refuse(unnamed);
  const assignment = orRefuse(() => readAssignment(file.assignment), unnamed);
  // Garbling makes up to three characters out of one.
  if (
    typeof student !== 'string' ||
    studentKey(student, assignment.version) === '' ||
    student.length > 3 * LONGEST_NAME
  )
    refuse('is damaged: it names no student.');
  if (!Array.isArray(problems)) refuse('is damaged: it holds no answers.');
  return { version, assignment, student, problems, wasRecoded: note !== undefined };
}

export interface GradedHandIn {
  /** The name that the answers fit, which is the file's own unless that was garbled. */
  readonly student: string;
  readonly problems: readonly GradedWork[];
}

async function gradeAs(student: string, { assignment, problems, version }: HandIn): Promise<GradedHandIn> {
  const set = await problemsFor(assignment, student);
  return { student, problems: set.map((one, i) => gradeRecord(assignment, one, problems[i], version)) };
}

/** Grades a file against its own assignment. A garbled name would set other problems, so it is mended or refused. */
export async function gradeHandIn(handIn: HandIn): Promise<GradedHandIn> {
  const { student, wasRecoded, assignment, version } = handIn;
  // Everybody gets the teacher's own trees, so those answers say nothing about the name.
  const seededCount = assignment.rows.reduce((sum, { count }) => sum + count, 0);
  const seeded = ({ problems }: GradedHandIn): readonly GradedWork[] => problems.slice(0, seededCount);
  const fitOf = (graded: GradedHandIn): number =>
    seeded(graded).reduce((sum, { work, fault }) => sum + Number(work.right) - Number(fault !== undefined), 0);

  let graded = await gradeAs(student, handIn);
  const meant = ungarbled(student);
  if (meant !== undefined) {
    const mended = await gradeAs(meant, handIn);
    if (fitOf(mended) >= fitOf(graded)) graded = mended;
  }

  const answered = seeded(graded).filter(({ work, fault }) => work.tries > 0 || fault);
  if (answered.length > 0 && answered.every(({ fault }) => fault === 'another problem'))
    refuse(
      `answers problems that were not set to “${graded.student}”. The name in it may have been edited or garbled, so ask for the file again.`,
    );
  // Version 1 has no fingerprints, so the only sign is a doubtful name whose answers do not fit.
  const isNameDoubtful = version === 1 && (wasRecoded || /[\uFFFD?]/.test(student));
  if (isNameDoubtful && answered.length > 0 && fitOf(graded) <= 0)
    refuse(
      `has the name “${student}”, which another encoding seems to have garbled, and its answers do not fit that name’s problems. Ask for the file as it was saved.`,
    );
  return graded;
}
