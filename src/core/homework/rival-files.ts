// Several files may bear one name: a student may hand in twice, two students may be namesakes, or one may have copied.
// Only the teacher can tell which, so all are shown, and one choice is made for each group of them.
import { totalOf, type StudentMarks } from './marking';

/** The one file of a group that counts, or else one for each of its students. */
export type FileChoice = StudentMarks | 'each';

/** The files in groups that share a typed name or a student of the course system. Most groups have one file. */
export function groupsOfFiles(files: readonly StudentMarks[]): StudentMarks[][] {
  const namesOf = ({ key, course }: StudentMarks): string[] =>
    course ? [`name ${key}`, `id ${course.id}`] : [`name ${key}`];
  const filesNamed = new Map<string, StudentMarks[]>();
  for (const file of files)
    for (const name of namesOf(file)) filesNamed.set(name, [...(filesNamed.get(name) ?? []), file]);

  const groups: StudentMarks[][] = [];
  const ungrouped = new Set(files);
  for (const first of ungrouped) {
    // A set that is being walked through also visits what is added to it meanwhile.
    const group = new Set([first]);
    for (const file of group) {
      ungrouped.delete(file);
      for (const other of namesOf(file).flatMap((name) => filesNamed.get(name) ?? [])) group.add(other);
    }
    groups.push([...group]);
  }
  return groups;
}

/** The higher mark wins, and then the file with more work in it. */
function bestOf(files: readonly StudentMarks[]): StudentMarks {
  return files.toSorted(
    (a, b) => totalOf(b, 'right') - totalOf(a, 'right') || totalOf(b, 'tries') - totalOf(a, 'tries'),
  )[0];
}

/** Until the teacher chooses, nobody loses by it: the best file counts, and so does each student whom the course system knows. */
export function usualChoice(group: readonly StudentMarks[]): FileChoice {
  const courseIds = new Set(group.flatMap(({ course }) => course?.id ?? []));
  return courseIds.size > 1 ? 'each' : bestOf(group);
}

export function filesThatCount(
  group: readonly StudentMarks[],
  choice: FileChoice = usualChoice(group),
): StudentMarks[] {
  if (choice !== 'each') return [choice];
  return [...Map.groupBy(group, (file) => file.course?.id ?? file).values()].map(bestOf);
}
