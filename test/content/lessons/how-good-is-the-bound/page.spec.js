import { button, expect, openFigure, test } from '#test/browser/fixtures.js';

test.beforeEach(({ page }) => page.goto('lessons/how-good-is-the-bound/'));

test('the 3-sun gets a model with one bend, and fits on no line', async ({ page }) => {
  const sun = await openFigure(page, 'three-sun');
  await button(sun, 'On the grid').click();
  await expect(sun).toContainText('at most 1 bend on a path');

  const line = await openFigure(page, 'on-one-line');
  for (const [middle, sentence] of Object.entries({
    X: 'B must meet Y and Z, so it runs over X',
    Y: 'C must meet X and Z, so it runs over Y',
    Z: 'A must meet X and Y, so it runs over Z',
  })) {
    await button(line, `${middle} in the middle`).click();
    await expect(line).toContainText(sentence);
  }
});

test('the family has k bends for each k on offer', async ({ page }) => {
  const figure = await openFigure(page, 'family-pk');
  for (let k = 1; k <= 6; k++) {
    await button(figure, `k = ${k}`).click();
    await expect(figure).toContainText(`the transformation leaves ${k} bend`);
  }
});

test('the check tells an upper bound from a lower one', async ({ page }) => {
  const figure = await openFigure(page, 'check');
  await button(figure, 'It is at most 5, and may be 0.').click();
  await button(figure, 'Check').click();
  await expect(figure).toContainText('Right.');
});
