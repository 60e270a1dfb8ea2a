import AxeBuilder from '@axe-core/playwright';
import { lessonRoutes } from '#test/support/pages.ts';
import { atRest, button, expect, openPlayground, slider, test } from './fixtures.js';
import { clickThrough, smallTexts, standing } from './slides.js';

for (const viewport of [
  { width: 1024, height: 768 },
  { width: 1920, height: 1080 },
]) {
  test.describe(`at ${viewport.width} by ${viewport.height}`, () => {
    test.use({ viewport, reducedMotion: 'reduce' });

    test('a presented run fills the screen, with no text under 24 px', async ({ page }) => {
      await openPlayground(page, 'example=paper&step=17');
      await button(page, 'Present').click();
      await expect(page.locator('.pseudocode li:visible')).toHaveText(['line up its two largest']);
      for (const key of ['', 'c', '?']) {
        if (key) await page.keyboard.press(key);
        await atRest(page);
        await expect.poll(() => smallTexts(page)).toEqual([]);
        for (const part of [
          '.stage',
          '[data-bends]',
          '.sentence',
          '.pseudocode [aria-current]',
          '.timeline',
          '.transport',
        ])
          await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
      }
      await expect(page.locator('.pseudocode li:visible')).toHaveCount(8);
      await expect(page.getByRole('dialog', { name: 'Keys' })).toContainText('blank the screen');
    });
  });
}

test('a clicker steps, B blanks, Q hands out the step, and Esc leaves', async ({ page }) => {
  await openPlayground(page, 'example=paper&step=5');
  await button(page, 'Present').click();
  await expect(button(page, 'Leave')).toBeVisible();
  expect((await new AxeBuilder({ page }).disableRules(['page-has-heading-one']).analyze()).violations).toEqual([]);
  for (const key of ['PageDown', 'PageDown', 'PageDown', 'PageDown', 'PageUp']) await page.keyboard.press(key);
  await expect(slider(page)).toHaveValue('7');
  await page.keyboard.press('b');
  await expect(page.locator('.blank')).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('PageDown');
  await expect(page.locator('.blank')).toHaveCount(0);
  await page.keyboard.press('q');
  await expect(page.getByRole('img', { name: /QR code/ })).toHaveAttribute(
    'data-address',
    /playground\/#example=paper&step=7&/,
  );
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');
  await expect(button(page, 'Present')).toBeFocused();
  await expect(page.locator('[inert], .on-screen')).toHaveCount(0);
});

test('a question waits for a show of hands, and the next click reveals it', async ({ page }) => {
  await openPlayground(page, 'example=paper&step=6');
  await button(page, 'Present').click();
  await expect(button(page, 'Leave')).toBeVisible();
  await page.getByRole('switch', { name: 'Predict' }).check();
  await page.keyboard.press('PageDown');
  await expect(page.locator('.sentence')).toContainText('will anything be rebalanced?');
  await page.keyboard.press('PageDown');
  await expect(page.locator('.sentence')).toContainText('Yes. Somewhere the two largest values');
  await expect(slider(page)).toHaveValue('6');
});

test.describe('presenting a lesson', () => {
  test.use({ viewport: { width: 1024, height: 768 }, reducedMotion: 'reduce' });

  for (const route of lessonRoutes()) {
    test(`/${route} goes through its figures, claims and questions by PageDown alone, legibly`, async ({ page }) => {
      await page.goto(route);
      const ids = await page
        .locator('.lesson > :is(.figure, .claim, .ask:not([data-off-stage]))')
        .evaluateAll((parts) => parts.map(({ id }) => id));
      await button(page, 'Present the lesson').click();
      const clicks = await clickThrough(page, ({ place }) => place === `${ids.at(-1)} 1`);
      expect([...new Set(clicks.map(({ place }) => place.split(' ')[0]))]).toEqual(ids);
    });
  }

  test('starts where the reader is, and leads on to the next lesson', async ({ page }) => {
    await page.goto('lessons/bends-on-a-path/#check');
    await button(page, 'Present the lesson').click();
    expect((await standing(page)).place).toBe('check 0');
    for (let press = 0; press < 2; press++) await page.keyboard.press('PageDown');
    await expect(page).toHaveURL('lessons/bends-ahead/?present#look-ahead');
    await page.keyboard.press('ArrowDown');
    await expect(page).toHaveURL(/click=1/);
    const before = await standing(page);
    await page.reload();
    expect(await standing(page)).toEqual(before);

    for (const key of ['ArrowUp', 'PageUp']) await page.keyboard.press(key);
    await expect(page).toHaveURL('lessons/bends-on-a-path/?present&click=1#check');
    await page.keyboard.press('Escape');
    await expect(page).toHaveURL('lessons/bends-on-a-path/');
  });
});
