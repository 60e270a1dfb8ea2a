import { button, dragRound, expect, openFigure, point, pressMore, test, vertex } from '#test/browser/fixtures.js';

test.beforeEach(({ page }) => page.goto('lessons/bends-on-a-path/'));

test('the reader finds the path with five bends', async ({ page }) => {
  const figure = await openFigure(page, 'walk-a-path');
  await vertex(figure, 'o').click();
  await vertex(figure, 'm').click();
  await expect(figure.locator('.sentence')).toHaveText(
    'From o to m: 5 bends, at h, d, c, i and j. You found it: no path here has more.',
  );
});

test('a fifth neighbour does not fit', async ({ page }) => {
  const figure = await openFigure(page, 'four-lines');
  await button(figure, 'Add a neighbour up').click();
  for (let added = 2; added < 5; added++) await button(figure, 'Add a neighbour').click();
  await expect(figure.locator('.sentence')).toContainText('No room.');
});

test('a path grows out to the leaves', async ({ page }) => {
  const figure = await openFigure(page, 'out-to-the-leaves');
  await pressMore(figure, 'End');
  await expect(figure.locator('.sentence')).toContainText('still 3 bends. Both ends are leaves now');
});

test('turning branches takes M1 from 5 bends to 3', async ({ page }) => {
  const figure = await openFigure(page, 'turn-branches');
  const counter = figure.locator('[data-bends]');
  await expect(counter).toHaveAttribute('data-bends', '5');
  await dragRound(figure, 'j', 'i', [-1, 0]);
  await point(figure, 'h', 'up');
  await expect(counter).toHaveAttribute('data-bends', '3');
  await button(figure, 'Start again').click();
  await expect(counter).toHaveAttribute('data-bends', '5');
});

test('the staircase straightens', async ({ page }) => {
  const figure = await openFigure(page, 'edges-or-paths');
  await expect(figure.locator('.badge')).toHaveCount(4);
  await button(figure, 'Straight line').click();
  await expect(figure.locator('.badge')).toHaveCount(0);
});
