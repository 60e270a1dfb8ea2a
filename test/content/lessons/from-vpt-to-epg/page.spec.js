import { button, expect, openFigure, pressMore, test } from '#test/browser/fixtures.js';

test.beforeEach(({ page }) => page.goto('lessons/from-vpt-to-epg/'));

for (const [id, choice, before, after] of [
  ['first-try', 'Stretched', 'The graph lacks A–C and B–D.', 'The graph is now the VPT graph.'],
  ['three-cases', 'Stretched', 'Which way will it go?', 'Only the last has gained a bend.'],
  ['one-vertex', 'With a fourth case', 'The graph lacks A–C and B–C.', 'The graph is now the VPT graph.'],
  ['same-graph', 'End', 'owns the half-edges', 'A and C share no vertex.'],
  ['within-the-bound', 'Next', 'b(T) = 2', 'P now has 2 bends.'],
  ['check', 'Check', 'You are stretching', 'but no grid edge.'],
]) {
  test(`${id}: ${choice}`, async ({ page }) => {
    const figure = await openFigure(page, id);
    await expect(figure).toContainText(before);
    await (choice === 'End' ? pressMore(figure, choice) : button(figure, choice).click());
    await expect(figure).toContainText(after);
  });
}

test('the ten paths are stretched case by case until the graphs are equal', async ({ page }) => {
  const figure = await openFigure(page, 'ten-paths');
  for (let step = 0; step < 5; step++) await button(figure, 'Next').click();
  await expect(figure).toContainText('Degree 3, round the corner. B reaches b');
  await expect(figure).toContainText('EPG graph: 10 missing');
  await pressMore(figure, 'End');
  await expect(figure).toContainText('EPG graph = VPT graph');
  await expect(figure).toContainText('C has 2 bends, and no path has more. That is within the bound, b(T) = 2.');
});

test('the reader’s own input runs, and a refusal keeps the text and the drawing', async ({ page }) => {
  const figure = await openFigure(page, 'your-own');
  const [tree, paths] = [/^Host tree/, /^Paths/].map((name) => figure.getByRole('textbox', { name }));
  const submit = async (treeText, pathsText) => {
    await tree.fill(treeText);
    await paths.fill(pathsText);
    await button(figure, 'Transform').click();
  };
  await submit('p q\nq r\nq s', 'p r\nq\ns');
  await expect(figure).toContainText('A host tree with 3 paths');
  await pressMore(figure, 'End');

  for (const [treeText, pathsText, message] of [
    ['u a\nu b\nu c\nu d', 'a b', '“u” has degree 4'],
    ['a b\nb c\nc a', 'a b', 'closes the cycle'],
    ['a b\nb c', 'a z', 'no vertex named “z”'],
    [Array.from({ length: 50 }, (_, i) => `v${i} v${i + 1}`).join('\n'), 'v0', 'too large to draw'],
  ]) {
    await submit(treeText, pathsText);
    await expect(figure.getByRole('alert')).toContainText(message);
    await expect(tree).toHaveValue(treeText);
    await expect(figure).toContainText('within the bound, b(T) = 1.');
  }

  await submit('only', 'only\nonly');
  await expect(figure).toContainText('A host tree with 2 paths');
});
