import { KIND_NAMES, KINDS, problemOf } from '#core/exercises/kinds';
import { button, expect, test, vertex } from './fixtures.js';

const descriptions = (page) =>
  page.locator('.stage > svg').evaluateAll((stages) => stages.map((svg) => svg.getAttribute('aria-label')));
const feedback = (page) => page.locator('.feedback');

async function openPractice(page, hash) {
  await page.goto('about:blank');
  await page.goto(`practice/#${hash}`);
  await expect(button(page, 'Reset progress')).toBeEnabled();
}

for (const kind of KIND_NAMES) {
  test(`practice: ${kind} has hints and a solution that is graded right, at every level`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await openPractice(page, `kind=${kind}&seed=5`);
    await expect(page.locator('#problem')).toHaveText(`${KINDS[kind].title}, no. 5`);
    for (const level of [2, 3, 1]) {
      await page.getByLabel('Level').selectOption(`Level ${level}`);
      await expect(page).toHaveURL(new RegExp(`level=${level}&seed=1&`));
      await button(page, 'Check').click();
      await expect(feedback(page)).toHaveAttribute('data-right', 'false');
      await button(page, 'Hint').click();
      await expect(feedback(page)).toContainText('Hint.');
      await button(page, 'Solution').click();
      await button(page, 'Check').click();
      await expect(feedback(page)).toHaveAttribute('data-right', 'true');
    }
    await expect(page.getByRole('row', { name: KINDS[kind].title }).getByRole('cell')).toHaveText(['–', '–', '–']);
  });
}

test('a seed gives everyone the same problems; one solved by keyboard is remembered until reset', async ({ page }) => {
  await openPractice(page, 'kind=count&level=1&seed=7');
  const first = await descriptions(page);
  const { solution } = await problemOf({ kind: 'count', level: 1, seed: 7 });
  const path = solution.ends.map((v) => 'abcdefgh'[v]);
  const { bends } = solution;
  await button(page, 'Another problem').click();
  await expect(page).toHaveURL(/seed=8/);
  expect(await descriptions(page)).not.toEqual(first);

  await openPractice(page, 'kind=count&level=1&seed=7');
  expect(await descriptions(page)).toEqual(first);
  await page.locator('.stage > svg').press('Enter');
  for (const end of [path[0], path.at(-1)]) {
    for (let presses = 0; presses < 20 && (await page.locator(':focus').getAttribute('data-vertex')) !== end; presses++)
      await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Enter');
  }
  await page.getByLabel('Bends', { exact: true }).pressSequentially(`${bends}\n`);
  await expect(feedback(page)).toContainText('Solved unaided.');
  await page.reload();
  const solved = page.getByRole('row', { name: 'Count the bends' }).getByRole('cell').first();
  await expect(solved).toHaveText('1');
  await button(page, 'Reset progress').click();
  await button(page, 'Yes, forget it all').click();
  await expect(solved).toHaveText('–');
});

test('version 1 of stored progress opens whole, and a broken link says so', async ({ page }) => {
  await page.addInitScript(
    () => location.host && localStorage.setItem('fewest-bends:practice', '{"version":1,"solved":{"values.2":[1,2,9]}}'),
  );
  await openPractice(page, 'kind=values&level=2');
  await expect(page.locator('#problem')).toHaveText('Fill in the values, no. 3');
  await expect(page.getByRole('row', { name: 'Fill in the values' }).getByRole('cell')).toHaveText(['–', '(3)', '–']);
  await openPractice(page, 'kind=chess');
  await expect(page.getByRole('alert')).toContainText('This link is broken: kind should be one of');
});

test('help is remembered through a reload and in a second tab', async ({ page, context }) => {
  async function solve(seed) {
    const { ends, bends } = (await problemOf({ kind: 'count', level: 1, seed })).solution;
    for (const end of ends) await vertex(page, 'abcdefgh'[end]).click();
    await page.getByLabel('Bends', { exact: true }).fill(String(bends));
    await button(page, 'Check').click();
  }
  await openPractice(page, 'kind=count&seed=1');
  await button(page, 'Hint').click();
  await openPractice(page, 'kind=count&seed=1');
  await solve(1);
  await expect(page.locator('#problem')).toContainText('solved with help');

  await openPractice(page, 'kind=count&seed=2');
  const other = await context.newPage();
  await openPractice(other, 'kind=count&seed=2');
  await button(other, 'Solution').click();
  await other.close();
  await solve(2);
  await expect(feedback(page)).toContainText('this one does not count');
  await expect(page.getByRole('row', { name: 'Count the bends' }).getByRole('cell').first()).toHaveText('(1)');
});
