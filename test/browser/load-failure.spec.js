// Downloads fail here on purpose, so errors in the console are no fault.
import { test as base } from '@playwright/test';
import { startSite } from '#test/support/site.ts';
import { button, expect, openPlayground } from './fixtures.js';

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  baseURL: async ({}, use) => {
    const site = await startSite();
    await use(site.url);
    await site.stop();
  },
});

const notice = (page) => page.getByRole('alert').filter({ hasText: 'could not be loaded' });

for (const [script, size] of [
  ['edges', 3],
  ['worker', 200],
]) {
  test(`a stored tree outlives one failed download of the ${script} script`, async ({ page }) => {
    await openPlayground(page, '', 'source');
    await page.getByRole('textbox').fill(Array.from({ length: size - 1 }, (_, i) => `v${i >> 1} v${i + 1}`).join('\n'));
    await button(page, 'Draw this tree').click();
    await expect(page.getByRole('option', { name: `${size} vertices` })).toBeAttached();
    await page.route(`**/${script}*.js`, (route) => route.abort());
    await openPlayground(page);
    await expect(page.getByText('Nothing is lost')).toBeVisible();
    await page.unrouteAll();
    await page.reload();
    await expect(page.locator('[data-vertex]')).toHaveCount(size);
  });
}

for (const [route, script, use] of [
  ['playground/', 'present', (page) => button(page, 'Present').click()],
  ['lessons/balance/', 'present', (page) => button(page, 'Present the lesson').click()],
  ['practice/', 'witness', (page) => page.getByLabel('Kind of exercise').selectOption('Point to a witness')],
  ['practice/', 'Practice'],
]) {
  test(`/${route} says so when its ${script} script fails to load`, async ({ page }) => {
    await page.route(`**/${script}.*.js*`, (request) => request.abort());
    await page.goto(route);
    await use?.(page);
    await expect(notice(page)).toBeVisible();
    await page.unrouteAll();
    await button(page, 'Reload').click();
    await expect(notice(page)).toHaveCount(0);
  });
}
