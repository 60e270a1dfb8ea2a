// One visit to a SCORM package. Real course systems lose requests, hand out stale data and keep whatever is written
// last, so this writes only after a change, and only once it has merged every record that it can reach.
import { isSameClaim } from '#core/exercises/claim';
import type { Assignment } from './assignment';
import type { SetProblem } from './problem-set';
import { readSuspendData, writeSuspendData, type CourseRecord } from './suspend-data';
import { furtherWork, isClosed, noWorkOn, type Work } from './work';

/** The run-time of SCORM 1.2. Its calls should answer with text, but some systems give a number or a boolean. */
export interface Scorm {
  LMSInitialize(empty: ''): unknown;
  LMSFinish(empty: ''): unknown;
  LMSCommit(empty: ''): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
}

/** A second copy of the suspend data, which the tabs of one browser share. `isSent` says that the course took it. */
export interface Backup {
  read(): { readonly text: string; readonly isSent: boolean } | undefined;
  write(text: string, isSent: boolean): void;
}

export function valueIn(scorm: Scorm, name: string): string {
  return String(scorm.LMSGetValue(`cmi.${name}`) ?? '');
}

function isYes(reply: unknown): boolean {
  return String(reply) === 'true';
}

function merged(one: CourseRecord, other: CourseRecord | undefined): CourseRecord {
  if (!other) return one;
  const later = other.revision > one.revision ? other : one;
  const earlier = later === one ? other : one;
  return {
    work: later.work.map((work, i) => furtherWork(work, earlier.work[i])),
    isHandedIn: one.isHandedIn || other.isHandedIn,
    revision: later.revision,
  };
}

/** What a score depends on. Hints are counted too, since they should outlast a crash, but drafts are not. */
function standingOf({ work, isHandedIn }: CourseRecord): unknown {
  return [isHandedIn, ...work.map(({ tries, hints, right }) => [tries, hints, right])];
}

export class CourseVisit {
  /** In review and browse mode some systems save what is written all the same, so nothing is written. */
  readonly isReadOnly: boolean;
  /** The course system had data, but of another package, or damaged. */
  readonly startsAfresh: boolean;
  record: CourseRecord;
  /** The latest standing may not have reached the course system. */
  isUnsent: boolean;
  private hasWritten = false;
  private lastScore: string | undefined;
  private lastStatus: string | undefined;

  constructor(
    private readonly scorm: Scorm,
    private readonly assignment: Assignment,
    private readonly problems: readonly SetProblem[],
    private readonly backup: Backup,
    private readonly isOnline: () => boolean,
  ) {
    this.isReadOnly = ['review', 'browse'].includes(valueIn(scorm, 'core.lesson_mode'));
    const text = valueIn(scorm, 'suspend_data');
    const given = this.read(text);
    const blank = { work: problems.map(noWorkOn), isHandedIn: false, revision: 0 };
    this.startsAfresh = text !== '' && !given;
    this.record = given ?? blank;
    if (!this.isReadOnly) this.catchUp();
    const isBehind = !isSameClaim(standingOf(this.record), standingOf(given ?? blank));
    this.isUnsent = isBehind || (!this.isReadOnly && backup.read()?.isSent === false);
  }

  get isComplete(): boolean {
    return this.record.isHandedIn || this.record.work.every((work) => isClosed(this.assignment, work));
  }

  get score(): number {
    const { work } = this.record;
    return Math.round((100 * work.filter(({ right }) => right).length) / work.length);
  }

  /** Takes in what another tab has done meanwhile. */
  catchUp(): void {
    if (this.isReadOnly) return;
    this.record = merged(this.record, this.read(this.backup.read()?.text));
    this.record = merged(this.record, this.read(valueIn(this.scorm, 'suspend_data')));
  }

  update(change: (work: readonly Work[]) => readonly Work[]): void {
    this.catchUp();
    const before = this.record;
    const work = change(before.work);
    if (isSameClaim(work, before.work)) return;
    this.record = { ...before, work, revision: before.revision + 1 };
    if (this.isReadOnly) return;
    // A commit may be a request to a server, so a mere move waits for the next try or hint, or for the end of the visit.
    if (!isSameClaim(standingOf(this.record), standingOf(before))) return this.send();
    this.writeSuspendData();
    this.backup.write(writeSuspendData(this.record), !this.isUnsent);
  }

  /** Open edX publishes a grade only for completed work, so a student may declare unfinished work complete. */
  handIn(): void {
    if (this.isReadOnly) return;
    this.catchUp();
    this.record = { ...this.record, isHandedIn: true };
    this.sendAgain();
  }

  /** Sends everything, since an earlier request may have been lost without a word. */
  sendAgain(): void {
    if (this.isReadOnly) return;
    this.catchUp();
    this.record = { ...this.record, revision: this.record.revision + 1 };
    this.isUnsent = true;
    this.send();
  }

  leave(): void {
    // Ending a visit in which no status was ever set makes a course system call the work completed.
    if (this.hasWritten || valueIn(this.scorm, 'core.lesson_status') !== 'not attempted') this.scorm.LMSFinish('');
  }

  private read(text: string | undefined): CourseRecord | undefined {
    return text ? readSuspendData(text, this.assignment, this.problems) : undefined;
  }

  private set(name: string, value: string): boolean {
    this.hasWritten = true;
    return isYes(this.scorm.LMSSetValue(`cmi.${name}`, value));
  }

  private writeSuspendData(): boolean {
    const isFirst = !this.hasWritten;
    // Without this a system may throw the visit away, finished or not.
    const isSuspended = this.set('core.exit', 'suspend');
    if (isFirst && valueIn(this.scorm, 'core.lesson_status') === 'not attempted')
      this.set('core.lesson_status', 'incomplete');
    return this.set('suspend_data', writeSuspendData(this.record)) && isSuspended;
  }

  /** The score comes before the status, because Open edX publishes the grade when the status is set. */
  private writeResult(score: string, status: string): boolean {
    this.lastScore = score;
    this.lastStatus = status;
    const replies = [
      this.set('core.score.min', '0'),
      this.set('core.score.max', '100'),
      this.set('core.score.raw', score),
      this.set('core.lesson_status', status),
    ];
    return replies.every(Boolean);
  }

  /**
   * Moodle sends only the values that differ from those that it last tried to send. So after a failure the same score
   * is first committed in another spelling, and the same status by way of another, and then the real ones go again.
   */
  private unsettle(score: string, status: string): void {
    const repeatsStatus = status === 'completed' && status === this.lastStatus;
    if (score !== this.lastScore && !repeatsStatus) return;
    this.writeResult(`${score}.0`, repeatsStatus ? 'incomplete' : status);
    this.scorm.LMSCommit('');
  }

  private send(): void {
    const score = String(this.score);
    const status = this.isComplete ? 'completed' : 'incomplete';
    // A hint before any try says nothing about the score.
    const hasResult = this.isComplete || this.record.work.some(({ tries }) => tries > 0);
    const replies = [this.writeSuspendData()];
    if (hasResult && this.isUnsent) this.unsettle(score, status);
    if (hasResult) replies.push(this.writeResult(score, status));
    replies.push(isYes(this.scorm.LMSCommit('')));
    // A commit can report success while the device is offline.
    this.isUnsent = !replies.every(Boolean) || !this.isOnline();
    this.backup.write(writeSuspendData(this.record), !this.isUnsent);
  }
}
