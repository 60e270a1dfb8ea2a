import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { routesIn, scrollThrough } from '#test/support/pages.js';
import { startSite } from '#test/support/site.js';
import { button, cached, expect, slider, test } from './fixtures.js';

test.use({ serviceWorkers: 'allow' });

test('after one visit the whole site works with the server stopped', async ({ page }) => {
  const site = await startSite();
  await page.goto(`${site.url}credits/`);
  await cached(page);
  await site.stop();

  for (const route of routesIn()) {
    await page.goto(site.url + route);
    await scrollThrough(page);
    await expect(page.locator('h1')).toBeAttached();
  }
  await page.goto(`${site.url}teach`);
  await expect(page).toHaveURL(`${site.url}teach/`);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: /one HTML file/ }).click(),
  ]);
  expect(readFileSync(await download.path()).equals(readFileSync('dist/fewest-bends.html'))).toBe(true);
  await page.goto(`${site.url}lessons/the-algorithm/?step=7#figure-3`);
  await expect(slider(page.locator('#figure-3'))).toHaveValue('7');
  await page.goto(`${site.url}playground/#random=300&step=5`);
  await page.reload();
  await expect(slider(page)).toHaveValue('5');
  await page.getByRole('textbox').fill('source,target\na,b');
  await button(page, 'Draw this tree').click();
  await expect(page.getByText('Read as a table: 2 vertices.')).toBeVisible();
});

test('the single file from the Teach page runs from file://, worker and all', async ({ page }, testInfo) => {
  await page.goto('teach/');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: /one HTML file/ }).click(),
  ]);
  const path = testInfo.outputPath(download.suggestedFilename());
  await download.saveAs(path);

  const requests = [];
  await page.goto('about:blank');
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(`${pathToFileURL(path)}#example=paper&step=17`);
  await expect(slider(page)).toHaveValue('17');
  await button(page, 'Next').dblclick();
  await expect(page.locator('[data-bends]')).toHaveAttribute('data-bends', '3');
  await page
    .getByRole('textbox')
    .fill(`id,parent\n${Array.from({ length: 150 }, (_, i) => `v${i + 1},v${i >> 1}`).join('\n')}`);
  await button(page, 'Draw this tree').click();
  await expect(page.locator('[data-vertex]')).toHaveCount(151);
  await button(page, 'Present').click();
  await page.keyboard.press('q');
  await expect(page.getByRole('img', { name: /QR code/ })).toBeVisible();
  expect(requests.filter((url) => !/^(blob|data):/.test(url))).toHaveLength(1);
});
