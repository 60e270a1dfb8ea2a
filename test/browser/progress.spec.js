import { problemOf } from '#core/exercises/kinds';
import { button, expect, openFigure, test, vertex } from './fixtures.js';

const creditOf = (figure) => figure.locator('figcaption');

test('a puzzle that is solved after a wrong answer is not unaided, even after a reload', async ({ page }) => {
  await page.goto('lessons/bends-ahead/');
  await button(await openFigure(page, 'why-minus-one'), '0').click();
  await page.reload();
  const figure = await openFigure(page, 'why-minus-one');
  await expect(creditOf(figure)).not.toHaveAttribute('data-credit');
  await button(figure, '−1').click();
  await expect(creditOf(figure)).toHaveAttribute('data-credit', 'solved with help');
});

test('after “Forget it”, Solution and then Check earns nothing', async ({ page }) => {
  await page.goto('lessons/bends-on-a-path/');
  const check = await openFigure(page, 'check');
  const { ends, bends } = (await problemOf({ kind: 'count', level: 2, seed: 4 })).solution;
  for (const end of ends) await vertex(check, 'abcdefghijklm'[end]).click();
  await check.getByLabel('Bends', { exact: true }).pressSequentially(`${bends}\n`);
  await expect(creditOf(check)).toHaveAttribute('data-credit', 'solved unaided');
  await page.goto('');
  await expect(page.locator('[data-onward]')).toHaveText('Go on with lesson 2');
  page.once('dialog', (dialog) => dialog.accept());
  await button(page, 'Forget it').click();

  await page.goto('lessons/bends-on-a-path/');
  await openFigure(page, 'check');
  await button(check, 'Solution').click();
  await button(check, 'Hint').click({ force: true });
  await expect(check.locator('.feedback')).not.toContainText('Right.');
  await button(check, 'Check').click();
  await expect(check.locator('.feedback')).toContainText('this one does not count');
  await expect(creditOf(check)).not.toHaveAttribute('data-credit');
});

test('an answer in a late lesson leaves a beginner at the first', async ({ page }) => {
  await page.goto('lessons/the-papers-proof/');
  await page.locator('.ask > [data-right]:visible').first().click();
  await page.goto('');
  await expect(page.locator('[data-onward]')).toHaveText('Go on with lesson 1');
});

test('a minus is typed key by key in Practice, and a double click does not reset the progress', async ({ page }) => {
  await page.goto('practice/#kind=values&level=1&seed=1');
  await expect(button(page, 'Reset progress')).toBeEnabled();
  const problem = await problemOf({ kind: 'values', level: 1, seed: 1 });
  await page.locator('.exercise input').first().click();
  for (const value of problem.claimOf(problem.solution)) {
    await page.keyboard.type(String(value));
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Enter');
  await expect(page.locator('.feedback')).toContainText('Solved unaided.');
  await button(page, 'Reset progress').dblclick();
  await button(page, 'Keep it').click();
  await expect(page.getByRole('row', { name: 'Fill in the values' }).getByRole('cell').first()).toHaveText('1');
});
