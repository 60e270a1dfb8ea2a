import { problemsFor, readAssignment } from '#core/homework/assignment';
import { button, expect, test } from './fixtures.js';
import { answerCount, asFile, begin, downloaded, heading, retype, setAssignment, straighten } from './homework.js';

test('an assignment goes from the teacher, through right, wrong and tampered files, to the CSV', async ({
  page,
  context,
}) => {
  const link = await setAssignment(page);
  await expect(page).toHaveURL(/own=/);
  await page.reload();
  await expect(page.getByLabel('The link for your students')).toHaveValue(link);

  await page.goto(link);
  await begin(page, 'Zoë, 李');
  await expect(button(page, 'Solution')).toHaveCount(0);
  await answerCount(page, link, 'Zoë, 李');
  await page.reload();
  await expect(heading(page)).toContainText('2. Untangle');
  await button(page, 'Hint').click();
  await straighten(page);
  await button(page, 'Go on').click();
  await expect(heading(page)).toHaveText('2 of 2 right');
  const right = await downloaded(page, 'Save the hand-in file');

  await button(page, 'Not you?').click();
  await begin(page, '=2+2');
  await answerCount(page, link, '=2+2', 1);
  await button(page, 'Check').dblclick();
  const other = await context.newPage();
  await other.goto(link);
  await expect(heading(other)).toContainText('1 try left');
  await button(other, 'Clear').click();
  await answerCount(other, link, '=2+2', 2);
  await other.close();
  await expect(heading(page)).toContainText('no tries left');
  await button(page, 'Finish').click();
  const wrong = await downloaded(page, 'Save the hand-in file');

  const damaged = JSON.parse(right);
  damaged.problems[0].checked = [[]];
  const files = { right, wrong, damaged: JSON.stringify(damaged), cut: right.subarray(0, 200), again: right };
  await page.goto('teach/marking/');
  await page.getByLabel(/The link that you gave/).fill(link);
  await button(page, 'Mark this assignment').click();
  await page
    .getByLabel(/Drop the class/)
    .setInputFiles(Object.entries(files).map(([name, text]) => asFile(name, text)));
  await expect(page.getByLabel('Files set aside').locator('li')).toHaveText([
    /^cut is damaged/,
    /^again repeats the student/,
  ]);
  await expect(page.getByLabel('Answers that could not be marked')).toContainText('problem 1 could not be read');
  await expect(page.getByRole('radio', { name: /2 of 2.*right/ })).toBeChecked();
  await expect(page.locator('.mistakes')).toContainText('1 student counted a straight crossing');
  await button(page.getByRole('row', { name: '=2+2' }), 'wrong').click();
  await expect(page.getByRole('dialog').locator('.feedback')).toContainText('counted too many');
  await page.keyboard.press('Escape');
  const rows = async () =>
    String(await downloaded(page, 'Save as CSV'))
      .split('\r\n')
      .slice(1);
  expect(await rows()).toEqual([`"'=2+2",0,2,0,"",2,0,"wrong","",""`, '"Zoë, 李",2,2,1,1,2,1,"right","",""', '']);
  await page.getByRole('radio', { name: /1 of 2.*damaged/ }).check();
  expect((await rows())[1]).toMatch(/^"Zoë, 李",1,2,0,1,2,1,"damaged","","An answer to problem 1/);
});

test('the default assignment outlasts a reload, and its −1 can be typed key by key', async ({ page }) => {
  await page.goto('teach/');
  const box = page.getByLabel('The link for your students');
  await expect(box).toHaveValue(/v=2$/);
  const link = await box.inputValue();
  await page.reload();
  await expect(box).toHaveValue(link);

  const fixed = link.replace(/seed=\d+/, 'seed=1');
  await page.goto(fixed);
  await begin(page, 'Ann');
  const [{ problem }] = await problemsFor(readAssignment(fixed), 'Ann');
  const values = problem.claimOf(problem.solution);
  expect(values).toContain(-1);
  const boxes = page.locator('.exercise input');
  for (const [i, value] of values.entries())
    await boxes.nth(i).pressSequentially(value < 0 ? 'minus one' : String(value));
  await page.keyboard.press('Enter');
  await expect(page.locator('.feedback')).toContainText('“minus one” is not a whole number');
  await expect(heading(page)).toContainText('3 tries left');
  await retype(boxes.last(), '-1');
  await boxes.last().hover();
  await page.mouse.wheel(0, 120);
  await expect(boxes.last()).toHaveValue('-1');
  await expect(boxes.last()).toHaveAttribute('inputmode', 'text');
  await page.keyboard.press('Enter');
  await expect(heading(page)).toContainText('right');
});

const LINK = 'assignment/#title=Two&set=count.1.2&tries=3&hints=1&seed=1&v=2';

test('a wrong answer comes back with its feedback, and checking it again uses no try', async ({ page }) => {
  await page.goto(LINK);
  await begin(page, 'Ann');
  await answerCount(page, LINK, 'Ann', 1);
  async function visitAnother() {
    await button(page, 'Skip').click();
    await page.getByRole('button', { name: /Problem 1/ }).click();
  }
  for (const comeBack of [() => page.reload(), visitAnother]) {
    await comeBack();
    await expect(page.locator('.feedback')).toContainText('counted too many');
    await button(page, 'Check').click();
    await expect(heading(page)).toContainText('2 tries left');
  }
  const bends = page.getByLabel('Bends', { exact: true });
  await retype(bends, await bends.inputValue());
  await page.keyboard.press('Enter');
  await expect(page.locator('.feedback')).toContainText('You have checked this answer before');
  await expect(heading(page)).toContainText('2 tries left');
});

test('a saved file reopens its sitting in a browser that has nothing stored', async ({ page }) => {
  await page.goto(LINK);
  await begin(page, 'Ann O’Neil');
  await answerCount(page, LINK, "ann o'neil");
  await button(page, 'Go on').click();
  await page.getByLabel('Bends', { exact: true }).pressSequentially('7');
  await button(page, 'Finish').click();
  const saved = await downloaded(page, 'Save the hand-in file');
  await page.evaluate(() => localStorage.clear());

  await page.goto('assignment/');
  await page.getByLabel(/another device/).setInputFiles(asFile('notes.txt', 'a b'));
  await expect(page.getByRole('alert')).toHaveText('notes.txt is not a hand-in file.');
  await page.getByLabel(/another device/).setInputFiles(asFile('mine.json', saved));
  await expect(page).toHaveURL(LINK);
  await page.reload();
  await expect(page.getByRole('button', { name: 'Problem 1, right' })).toBeVisible();
  await expect(page.getByLabel('Bends', { exact: true })).toHaveValue('7');
});
