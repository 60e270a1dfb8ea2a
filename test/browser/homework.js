// Steps that the tests of assignments, marking and SCORM share.
import { readFileSync } from 'node:fs';
import { problemsFor, readAssignment } from '#core/homework/assignment';
import { button, expect, point, vertex } from './fixtures.js';

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path());
}

/** One problem of counting, and a staircase of the teacher's own to straighten, with two tries at each. */
export async function setAssignment(page) {
  await page.goto('teach/#homework');
  await page.getByLabel('Title').fill('Week <1>');
  await button(page, 'Remove row 2').click();
  await page.getByLabel('Kind of row 1').selectOption('Count the bends');
  await page.getByLabel('Problems in row 1').selectOption('1 ×');
  await page.getByLabel('Tries').selectOption('2 tries at each');
  await page.getByText('Add a tree or a drawing').click();
  await page
    .getByLabel(/Its edges/)
    .fill('https://example.org/playground/#tree=a%20b%0Ab%20c%0Ac%20d%0Ad%20e&way=hand&drawing=eees');
  await button(page, 'Add it').click();
  await expect(page.getByText('2 problems, of at most')).toBeVisible();
  return page.getByLabel('The link for your students').inputValue();
}

export async function retype(box, text) {
  await box.press('ControlOrMeta+a');
  await box.pressSequentially(text);
}

export async function answerCount(scope, link, student, error = 0) {
  const [{ problem }] = await problemsFor(readAssignment(link), student);
  for (const end of problem.solution.ends) await vertex(scope, 'abcdefghijklmnopqrstuv'[end]).click();
  await retype(scope.getByLabel('Bends', { exact: true }), String(problem.solution.bends + error));
  await button(scope, 'Check').click();
}

export async function straighten(scope) {
  await point(scope, 'e', 'right');
  await scope.getByLabel('Worst path from').selectOption('a');
  await scope.getByLabel('to', { exact: true }).selectOption('e');
  await button(scope, 'Check').click();
}

export async function begin(page, student) {
  await page.getByLabel(/Your name/).pressSequentially(student);
  await button(page, 'Start').click();
}

export const heading = (scope) => scope.getByRole('heading', { level: 2 });
export const asFile = (name, content) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
