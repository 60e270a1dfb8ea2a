import type { Assignment } from '#core/homework/assignment';
import type { ClassFile } from '#core/homework/course-files';
import { readHandIn } from '#core/homework/hand-in';
import { byPopularity, NO_MARKS, settingAside, withFile, type ClassMarks } from '#core/homework/marking';
import { Latest } from '#ui/common/latest';

// Long enough to get on, and short enough for the page to answer.
const STINT_MS = 50;

function assignmentsIn(file: ClassFile): Assignment[] {
  try {
    return 'bytes' in file ? [readHandIn(file.bytes).assignment] : [];
  } catch {
    return [];
  }
}

async function withClassFile(assignment: Assignment, marked: ClassMarks, file: ClassFile): Promise<ClassMarks> {
  if ('reason' in file) return settingAside(marked, { file: file.path, reason: file.reason });
  try {
    return await withFile(assignment, marked, file.path, file.bytes);
  } catch {
    return settingAside(marked, { file: file.path, reason: 'could not be marked. Reload the page, and try again.' });
  }
}

/** The files that a teacher has brought, and their marks. The files are kept, so that another assignment can be chosen. */
export class ClassMarking {
  assignment = $state.raw<Assignment>();
  files = $state.raw<readonly ClassFile[]>([]);
  marked = $state.raw(NO_MARKS);
  /** The number of files that have been through marking. */
  done = $state(0);
  private readonly latest = new Latest();

  choose(assignment: Assignment): void {
    this.assignment = assignment;
    this.marked = NO_MARKS;
    void this.markTheRest(assignment);
  }

  /** Without a link, the assignment is the one that most files answer. Says whether there is one. */
  add(files: readonly ClassFile[]): boolean {
    const assignment = this.assignment ?? byPopularity(files.flatMap(assignmentsIn))[0]?.assignment;
    if (!assignment) return false;
    this.assignment = assignment;
    this.files = [...this.files, ...files];
    void this.markTheRest(assignment);
    return true;
  }

  private async markTheRest(assignment: Assignment): Promise<void> {
    const isLatest = this.latest.begin();
    let { marked } = this;
    let restedAt = performance.now();
    this.done = marked.students.length + marked.setAside.length;
    for (const file of this.files.slice(this.done)) {
      marked = await withClassFile(assignment, marked, file);
      if (performance.now() - restedAt > STINT_MS) {
        await new Promise((resolve) => setTimeout(resolve));
        restedAt = performance.now();
      }
      if (!isLatest()) return;
      this.done++;
    }
    this.marked = marked;
  }
}
