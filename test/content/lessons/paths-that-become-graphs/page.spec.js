import { button, expect, openFigure, test } from '#test/browser/fixtures.js';

test.beforeEach(({ page }) => page.goto('lessons/paths-that-become-graphs/'));

const graphEdges = (figure) => figure.getByRole('button', { name: /^What . and . share$/ });

test('an edge of the graph shows what its two paths share, by pointer and by keyboard', async ({ page }) => {
  const figure = await openFigure(page, 'who-meets');
  await expect(graphEdges(figure)).toHaveCount(5);
  await button(figure, 'What A and B share').hover();
  await expect(figure).toContainText('A and B share the vertices b and e.');
  await page.mouse.move(0, 0);
  await button(figure, 'What A and C share').focus();
  await expect(figure).toContainText('A and C share the vertex b, but no edge.');
  await button(figure, 'Share an edge').click();
  await expect(graphEdges(figure)).toHaveCount(3);
  await button(figure, 'What A and B share').click();
  await page.mouse.move(0, 0);
  await expect(figure).toContainText('A and B share the edge b–e.');
});

test('paths are added and removed, and the puzzle has an answer', async ({ page }) => {
  const figure = await openFigure(page, 'paths-on-a-tree');
  await button(figure, 'Clear').click();
  for (const end of 'affccgga') await button(figure, `Pick ${end}`).click();
  await expect(figure).toContainText('The VPT graph has 6 edges and the EPT graph has 4.');
  await button(figure, 'Show path B').click();
  await button(figure, 'Remove B').click();
  await expect(figure.getByRole('button', { name: /^Show path/ })).toHaveText(['A', 'C', 'D']);
  await button(figure, 'Ten paths').click();
  await expect(figure).toContainText('10 paths.');
});

test('wires are shown layer by layer', async ({ page }) => {
  const figure = await openFigure(page, 'wires');
  await button(figure, 'Layer 1').click();
  await expect(figure).toContainText('A and C fit on one layer.');
});

test('a path drawn on the grid joins those whose edges it shares', async ({ page }) => {
  const figure = await openFigure(page, 'paths-on-a-grid');
  const pick = async (...points) => {
    for (const point of points) await button(figure, `Grid point (${point})`).click();
  };
  await pick('0, 1', '1, 1', '1, 3', '0, 3', '0, 0');
  await expect(figure).toContainText('A path may not run into itself.');
  await button(figure, 'Finish path').click();
  await expect(figure).toContainText('3 paths, with at most 2 bends each.');
  await expect(button(figure, 'What A and C share')).toHaveCount(1);
  await expect(graphEdges(figure)).toHaveCount(2);
});

test('the second model has the same graph with one bend', async ({ page }) => {
  const figure = await openFigure(page, 'two-bends-or-one');
  await button(figure, 'Second model').click();
  await expect(figure).toContainText('No path has more than 1 bend.');
  await expect(graphEdges(figure)).toHaveCount(4);
});

test('the check names a missing edge, and accepts its solution', async ({ page }) => {
  const figure = await openFigure(page, 'check');
  await button(figure, 'Check').click();
  await expect(figure).toContainText('So the VPT graph needs the edge');
  await button(figure, 'Solution').click();
  await expect(figure).toContainText('These are the edges of the EPT graph.');
});
