import { atRest, button, drawnPoints, expect, openFigure, point, test, vertex } from '#test/browser/fixtures.js';

test.beforeEach(({ page }) => page.goto('lessons/balance/'));

test('lining up the two largest values saves a bend', async ({ page }) => {
  const figure = await openFigure(page, 'three-pairings');
  await expect(figure).toContainText('6 bends. Another pairing does better.');
  await button(figure, 'a faces b').click();
  await expect(figure).toContainText('5 bends. No pairing does better.');
  const { y } = await drawnPoints(figure);
  expect([y.a, y.b]).toEqual([y.v, y.v]);
});

test('the values can be changed, and a tie balances a vertex', async ({ page }) => {
  const figure = await openFigure(page, 'try-values');
  await expect(figure).toContainText('Not balanced.');
  await figure.getByLabel('Value of d').selectOption('2');
  await expect(figure).toContainText('Balanced. The three pairings give 6, 6 and 6.');
  await expect(vertex(figure, 'd')).toBeVisible();
});

test('a tie has two balanced pairings, and all three bend alike', async ({ page }) => {
  const titles = page.locator('#tied-values .stage-title');
  await expect(titles).toHaveText(['Balanced: 4 bends', 'Balanced: 4 bends', 'Not balanced: 4 bends']);
});

test('balance steps take the first model from 5 bends to 3', async ({ page }) => {
  const figure = await openFigure(page, 'balance-a-vertex');
  for (const [label, bends] of [
    ['i', '4'],
    ['d', '3'],
  ]) {
    await atRest(figure);
    await vertex(figure, label).click();
    await expect(figure).toContainText(`${label} is not balanced.`);
    await button(figure, 'Balance it').click();
    await expect(figure.locator('[data-bends]')).toHaveAttribute('data-bends', bends);
  }
  await expect(figure).toContainText('Now every vertex is balanced.');
});

test('the proof swings the branches, and the paths that avoid d keep their bends', async ({ page }) => {
  const figure = await openFigure(page, 'never-hurts');
  for (const badges of [5, 4, 4, 4, 4, 0]) {
    await atRest(figure);
    await expect(figure.locator('.badge')).toHaveCount(badges);
    await button(figure, 'Next').press('Enter');
  }
  const { x } = await drawnPoints(figure);
  expect(x.h).toBe(x.c);
});

test('the check names an unbalanced vertex, and accepts an untangled drawing', async ({ page }) => {
  const figure = await openFigure(page, 'check');
  await button(figure, 'Check').click();
  await expect(figure).toContainText('is not balanced');
  await point(figure, 'd', 'up');
  await point(figure, 'a', 'right');
  await point(figure, 'j', 'left');
  await button(figure, 'Check').click();
  await expect(figure).toContainText('Right.');
});
