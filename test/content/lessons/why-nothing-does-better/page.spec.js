import { button, expect, openFigure, point, pressMore, test, vertex } from '#test/browser/fixtures.js';

test.beforeEach(({ page }) => page.goto('lessons/why-nothing-does-better/'));

test('turning a branch brings a pair down to its least value', async ({ page }) => {
  const figure = await openFigure(page, 'one-branch');
  await expect(figure).toContainText('2 bends ahead. Fewer will do');
  await point(figure, 'j', 'left');
  await expect(figure).toContainText('1 bend ahead. No drawing has fewer');
});

test('the definition unfolds on a picked pair, in either direction', async ({ page }) => {
  const figure = await openFigure(page, 'unfold');
  await button(figure, 'Test the edge between c and b').click();
  await pressMore(figure, 'End');
  await expect(figure.locator('.sentence')).toContainText('(c, b) is critical.');
  await button(figure, 'Reverse the pair').click();
  await pressMore(figure, 'End');
  await expect(figure.locator('.sentence')).toContainText('(b, c) is not critical.');
});

for (const [id, ending] of [
  ['calls-make-critical', '(g, c) is critical'],
  ['the-h', '1 + 1 = 2'],
  ['closing-the-gap', 'c is a witness'],
]) {
  test(`${id} steps to its conclusion`, async ({ page }) => {
    const figure = await openFigure(page, id);
    await button(figure, 'Next').click();
    await pressMore(figure, 'End');
    await expect(figure.locator('.sentence')).toContainText(ending);
  });
}

test('only some vertices are witnesses', async ({ page }) => {
  const figure = await openFigure(page, 'find-a-witness');
  await vertex(figure, 'g').click();
  await expect(figure).toContainText('Pick a vertex that proves 4');
  await vertex(figure, 'e').click();
  await expect(figure).toContainText('That matches the drawing');
});

test('the check wants a witness and its values', async ({ page }) => {
  const figure = await openFigure(page, 'check');
  await vertex(figure, 'b').click();
  for (const rank of ['Largest', 'Second', 'Third']) await figure.getByLabel(rank).fill('1');
  await button(figure, 'Check').click();
  await expect(figure.getByRole('status')).toContainText('Look again towards a');
  await figure.getByLabel('Largest').fill('2');
  await button(figure, 'Check').click();
  await expect(figure.getByRole('status')).toHaveAttribute('data-right', 'true');
});
