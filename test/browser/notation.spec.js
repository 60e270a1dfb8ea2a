import AxeBuilder from '@axe-core/playwright';
import { button, expect, openFigure, test } from './fixtures.js';

const LESSON = 'lessons/bends-on-a-path/';

test('each symbol has a formula, a picture and a link to its lesson', async ({ page }) => {
  await page.goto('notation/#bends-of-tree');
  await expect(page.locator('#bends-of-tree')).toBeInViewport();
  await expect(page.locator('#bends-of-tree a')).toHaveAttribute('href', /\/lessons\/bends-on-a-path\/$/);
  const symbols = await page.locator('[data-notation]').count();
  for (const part of ['.formula .katex', '.stage > svg', 'a'])
    await expect(page.locator(`[data-notation] ${part}`)).toHaveCount(symbols);
  await expect(page.locator('astro-island')).toHaveCount(0);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('a lesson opens and closes its own symbols', async ({ page }) => {
    await page.goto(`${LESSON}#turn-branches`);
    await expect(button(page, 'Notation')).toBeInViewport();
    await button(page, 'Notation').click();
    const sheet = page.getByRole('dialog', { name: 'Notation in this lesson' });
    await expect(sheet.locator('[data-notation="bends-of-tree"]')).toBeVisible();
    await expect(sheet.locator('[data-notation="vpt"]')).toHaveCount(0);
    await button(sheet, 'Close').click();
    await expect(sheet).toBeHidden();
  });
});

for (const width of [360, 880]) {
  test(`at ${width} px the button stays in reach and off the figure`, async ({ page }) => {
    await page.setViewportSize({ width, height: 740 });
    await page.goto(`${LESSON}#two-models`);
    const figure = await openFigure(page, 'two-models');
    await expect(button(page, 'Notation')).toBeInViewport();
    const tab = await button(page, 'Notation').boundingBox();
    const box = await figure.boundingBox();
    expect(tab.y + tab.height <= box.y || tab.x >= box.x + box.width - 1).toBe(true);

    await button(page, 'Notation').press('Enter');
    await expect(button(page, 'Close')).toBeFocused();
    expect((await new AxeBuilder({ page }).include('#notation-sheet').analyze()).violations).toEqual([]);
    await page.keyboard.press('Escape');
    await expect(button(page, 'Notation')).toBeFocused();
  });
}

test('the button is gone when presenting, and on paper the symbols are a list', async ({ page }) => {
  await page.goto(LESSON);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.notation-bar')).toBeHidden();
  await expect(page.locator('[data-notation="degree"] .formula')).toBeVisible();
  await expect(page.locator('[data-notation="degree"] .stage')).toBeHidden();

  await page.emulateMedia({ media: 'screen' });
  await button(page, 'Present the lesson').click();
  await expect(page.locator('.notation-bar button')).toBeHidden();
});
