import { button, expect, openPlayground, slider, test, vertex } from './fixtures.js';

test('Predict stops for questions, accepts a tie, answers a slip on the drawing, and keeps a score', async ({
  page,
}) => {
  await openPlayground(page, 'example=paper&step=16');
  const sentence = page.locator('.sentence');
  await page.getByRole('switch', { name: 'Predict' }).check();
  await expect(page).toHaveURL(/predict=1/);
  await button(page, 'Next').click();
  await expect(sentence).toContainText('will anything be rebalanced?');
  await button(page, 'Yes').click();
  await expect(sentence).toContainText('Right.');
  await button(page, 'Next').click();
  await expect(sentence).toContainText('Which vertex');
  await vertex(page, 'd').click();
  await expect(sentence).toContainText('Not quite. d is not balanced, but it must wait for c');
  await expect(page.locator('.stage .note')).toHaveText('has to wait');
  await button(page, 'Next').click();
  await button(page, 'd–b').click();
  await expect(sentence).toContainText('Right.');
  await expect(page.locator('.position')).toHaveText('2 of 3 right');
  await button(page, 'Back').click();
  await expect(sentence).toContainText('must wait for c');
  for (let press = 0; press < 2; press++) await button(page, 'Next').click();
  await expect(sentence).toContainText('What will b(M) be');
  await button(page, 'Show me').click();
  await expect(page.locator('.position')).toHaveText('2 of 4 right');
  await expect(sentence).toContainText(/^4\./);
  await expect(slider(page)).toHaveValue('16');
  for (let press = 0; press < 2; press++) await button(page, 'Next').click();
  await expect(slider(page)).toHaveValue('17');
});

test('a question looks and reads the same whatever comes after it', async ({ page }) => {
  const seen = [];
  // The two runs agree up to this step, and then one goes on for longer.
  for (const rest of ['', '\nc e\ne f\ne g']) {
    await openPlayground(page, `tree=${encodeURIComponent(`a b\nb c\nb d${rest}`)}&slots=straight&step=3&predict=1`);
    await button(page, 'Next').click();
    await expect(button(page, 'Yes')).toBeVisible();
    await expect(page.locator('.player .sentence')).toContainText('Predict.');
    await button(page, 'More').click();
    const parts = ['.stage > svg', '.sentence', '.pseudocode', '.controls'].map((part) =>
      page.locator(part).ariaSnapshot(),
    );
    seen.push([
      await Promise.all(parts),
      await page.locator('.tick').count(),
      await page.locator('.scrubber').innerHTML(),
    ]);
  }
  expect(seen[1]).toEqual(seen[0]);
});
