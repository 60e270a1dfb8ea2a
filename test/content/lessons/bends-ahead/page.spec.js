import { button, expect, openFigure, pressMore, test, vertex } from '#test/browser/fixtures.js';

test.beforeEach(({ page }) => page.goto('lessons/bends-ahead/'));

test('an edge can be looked along in both directions', async ({ page }) => {
  const figure = await openFigure(page, 'look-ahead');
  await expect(figure).toContainText('From g towards c: 3 bends ahead');
  await button(figure, 'Look along the edge j m').click();
  await expect(figure).toContainText('From j towards m: 0 bends ahead');
  await button(figure, 'Look along the edge j m').click();
  await expect(figure).toContainText('From m towards j: 5 bends ahead');
});

test('one value follows from the next ones', async ({ page }) => {
  const figure = await openFigure(page, 'one-step');
  await expect(figure).toContainText('going straight on to g gives 2, and turning to d gives 2 + 1. The largest is 3.');
  await button(figure, 'Look the other way').click();
  await expect(figure).toContainText('going straight on to a gives 0, and turning to f gives 0 + 1. The largest is 1.');
});

test('the values are filled in from the leaves', async ({ page }) => {
  const figure = await openFigure(page, 'from-the-leaves');
  await pressMore(figure, 'End');
  await expect(figure).toContainText('From a towards b: 3.');
  await expect(figure.locator('.value')).toHaveCount(14);
});

test('only −1 makes the rule right at a leaf', async ({ page }) => {
  const figure = await openFigure(page, 'why-minus-one');
  for (const [value, verdict] of [
    ['1', 'Too many'],
    ['−2', 'Too few'],
    ['−1', 'Right'],
  ]) {
    await button(figure, value).click();
    await expect(figure).toContainText(verdict);
  }
});

test('the neighbours rank as in the paper’s examples', async ({ page }) => {
  const figure = await openFigure(page, 'ranked-neighbours');
  const ranks = figure.getByRole('listitem');
  await expect(ranks).toHaveText([/= g.*= 2/s, /= j.*= 1/s, /= l.*= 0/s, /= ∅.*= −1/s]);
  await button(figure, 'g').click();
  await expect(ranks).toHaveText([/= j.*= 1/s, /= l.*= 0/s, /= ∅.*= −1/s]);
  await vertex(figure, 'g').click();
  await button(figure, 'i').click();
  await expect(ranks).toHaveText([/= c.*= 2/s, /= ∅.*= −1/s, /= ∅.*= −1/s]);
});

test('the least value is set against both models', async ({ page }) => {
  const figure = await openFigure(page, 'least-ahead');
  await expect(figure.locator('.stage-title')).toHaveText([
    'First model: 3 bends ahead',
    'Second model: 2 bends ahead',
  ]);
  for (const [edge, least] of [
    ['i j', 1],
    ['i l', 0],
  ]) {
    await button(figure, `Look along the edge ${edge}`).last().click();
    await expect(figure).toContainText(`the least over all models is ${least}. Both reach it.`);
  }
  await button(figure, 'Look the other way').click();
  await expect(figure).toContainText('From l towards i, the least over all models is 2. Neither');
});

test('the check explains a wrong value and accepts the right ones', async ({ page }) => {
  const figure = await openFigure(page, 'check');
  for (const [label, value] of Object.entries({ a: '1', c: '2', d: '0', e: '1' }))
    await figure.getByLabel(`Towards ${label}`, { exact: true }).fill(value);
  await button(figure, 'Check').click();
  await expect(figure).toContainText('The path from b to l has 3 bends');
  await figure.getByLabel('Towards c', { exact: true }).fill('3');
  await button(figure, 'Check').click();
  await expect(figure).toContainText('Right.');
});
