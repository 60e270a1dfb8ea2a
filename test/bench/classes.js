import { KIND_NAMES } from '#core/exercises/kinds';
import { problemsFor, readAssignment } from '#core/homework/assignment';
import { writeHandIn } from '#core/homework/hand-in';
import { rightWork } from '#test/support/student.ts';

const SETS = {
  'six problems on the algorithm': 'values.2.2_untangle.1.2_algorithm.1.2',
  'one of every kind, at level 3': KIND_NAMES.map((kind) => `${kind}.3.1`).join('_'),
};

/** Assignments, each with the right hand-in files of so many students. */
export async function classesOf(count) {
  const classes = [];
  for (const [name, set] of Object.entries(SETS)) {
    const hash = `set=${set}&tries=3&hints=1&seed=1&v=2`;
    const assignment = readAssignment(hash);
    const files = [];
    for (let i = 0; i < count; i++) {
      const work = (await problemsFor(assignment, `s${i}`)).map((set) => rightWork(assignment, set));
      files.push({
        name: `s${i}.json`,
        mimeType: 'application/json',
        buffer: Buffer.from(writeHandIn(assignment, `s${i}`, work)),
      });
    }
    classes.push({ name, hash, files });
  }
  return classes;
}
