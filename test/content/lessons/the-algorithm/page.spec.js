import { button, drawnPoints, expect, openFigure, point, pressMore, test, vertex } from '#test/browser/fixtures.js';

test.beforeEach(({ page }) => page.goto('lessons/the-algorithm/'));

test('one new leaf upsets vertices away from it, or none', async ({ page }) => {
  const figure = await openFigure(page, 'one-more-leaf');
  await expect(figure).toContainText('Now c and d are not balanced.');
  await vertex(figure, 'k').click();
  await expect(figure).toContainText('Add o to k. Every vertex is still balanced.');
});

test('the reader builds a sequence of their own', async ({ page }) => {
  const figure = await openFigure(page, 'sequence');
  await button(figure, 'Start again').click();
  for (const label of 'cdb') await button(figure, `Add ${label}`).click();
  await expect(figure).toContainText('S = (c, ∅), (d, c), (b, c), …');
  await expect(button(figure, 'Add k')).toHaveCount(0);
  await button(figure, 'The paper’s sequence').click();
  await expect(figure).toContainText(
    '(g, ∅), (i, g), (l, i), (c, g), (j, i), (k, j), (m, j), (d, c), (b, c), (f, b), (a, b), (e, d), (h, d), (n, h), (o, h).',
  );
});

test('Figure 3 opens at the sixth addition and ends with 3 bends', async ({ page }) => {
  const figure = await openFigure(page, 'figure-3');
  await expect(figure).toContainText('Add m to j');
  await expect(figure.getByRole('slider', { name: 'Step' })).toHaveValue('6');
  await button(figure, 'Next').click();
  await expect(figure).toContainText('i is not balanced.');
  await pressMore(figure, 'End');
  await expect(figure.locator('[data-bends]')).toHaveAttribute('data-bends', '3');
  await expect(button(figure, 'Certificate')).toHaveCount(0);
});

test('the three orders end as the lesson says', async ({ page }) => {
  const figure = await openFigure(page, 'three-orders');
  for (const [order, ending] of [
    ['Post-order', 'Balanced everywhere after 2 balance steps. The worst path has 3 bends.'],
    ['Pre-order', 'Balanced everywhere after 1 balance step. The worst path has 3 bends.'],
    ['Parent only', 'c and d are still not balanced after 0 balance steps. The worst path has 4 bends.'],
  ]) {
    await button(figure, order).click();
    await pressMore(figure, 'End');
    await expect(figure).toContainText(ending);
  }
});

test('the checks add up to n(n − 1)/2', async ({ page }) => {
  const figure = await openFigure(page, 'count-the-checks');
  await figure.getByRole('slider').fill('20');
  await expect(figure).toContainText('20 vertices take 190 checks. That is 4.2 times the 45');
});

test('a careless tie costs a bend, and a careful one keeps a facing b', async ({ page }) => {
  const figure = await openFigure(page, 'ties');
  await button(figure, 'Next').click();
  await expect(figure).toContainText('its three values are equal');
  await pressMore(figure, 'End');
  await expect(figure).toContainText('The run ends with 3 bends. The last swing left c unbalanced');
  await button(figure, 'Careful ties').click();
  await pressMore(figure, 'End');
  await expect(figure).toContainText('The run ends with 2 bends.');
  const { y } = await drawnPoints(figure);
  expect([y.a, y.b]).toEqual([y.c, y.c]);
});

test('the check names what is left to do, and accepts the balance steps', async ({ page }) => {
  const figure = await openFigure(page, 'check');
  await button(figure, 'Check').click();
  await expect(figure).toContainText('is not balanced');
  await point(figure, 'i', 'down');
  await point(figure, 'm', 'right');
  await button(figure, 'Check').click();
  await expect(figure).toContainText('Right.');
});
