import { isSolved, type Happening, type Standing } from '#core/exercises/standing';
import { say, stress, type Sentence } from '#core/scene/sentence';

/** What a right answer counts as, given how the reader stood before it and stands after it. */
export function remarkOn(
  happening: Happening,
  before: Standing | undefined,
  after: Standing | undefined,
): Sentence | undefined {
  if (typeof happening === 'string' || !happening.right || !after) return undefined;
  if (isSolved(before)) return say`You have solved this one before, so your progress stays as it was.`;
  if (after === 'unaided') return stress('fresh', 'Solved unaided.');
  return after === 'helped'
    ? say`That counts as solved with help. Unaided means right at the first try, with no hint.`
    : say`You have seen the solution, so this one does not count.`;
}
