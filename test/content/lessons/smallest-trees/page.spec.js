import { atRest, button, expect, openFigure, pressMore, test, vertex } from '#test/browser/fixtures.js';

test.beforeEach(({ page }) => page.goto('lessons/smallest-trees/'));

test('ten vertices force three bends', async ({ page }) => {
  const figure = await openFigure(page, 'force-three');
  for (const label of 'bbccdd') {
    await vertex(figure, label).click();
    await atRest(figure);
  }
  await expect(figure).toContainText('3 bends with 10 vertices');
  await button(figure, 'Undo').click();
  await expect(figure.locator('[data-bends]')).toHaveAttribute('data-bends', '2');
});

for (const [id, vertices] of [
  ['cheapest-branch', 32],
  ['pinning', 22],
  ['growing', 126],
]) {
  test(`${id} grows to ${vertices} vertices`, async ({ page }) => {
    const figure = await openFigure(page, id);
    await pressMore(figure, 'End');
    await expect(figure.locator('[data-vertex]')).toHaveCount(vertices);
  });
}

test('the even split is cheapest', async ({ page }) => {
  const figure = await openFigure(page, 'split');
  await button(figure, '2 + 2').click();
  await expect(figure).toContainText('7 + 7 = 14 vertices. The even split is cheapest');
});

test('the chart is read off at the chosen size', async ({ page }) => {
  const figure = await openFigure(page, 'bound');
  await figure.getByRole('slider').press('End');
  await expect(figure).toContainText('With 2,048 vertices: bound 18.00, worst tree 18');
});

test('the check answers a tree that is too small', async ({ page }) => {
  const figure = await openFigure(page, 'check');
  await vertex(figure, 'b').click();
  await button(figure, 'Check').click();
  await expect(figure.getByRole('status')).toContainText('It needs more vertices');
  await button(figure, 'Solution').click();
  await expect(figure.locator('[data-vertex]')).toHaveCount(14);
});
