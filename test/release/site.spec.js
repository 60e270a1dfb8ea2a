import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { atRest, expect, openPlayground, slider, test } from '#test/browser/fixtures.js';
import { recorded } from './recorded.js';

test.use({ reducedMotion: 'reduce' });

async function labelsOnScreen(page) {
  await atRest(page);
  const labels = await page.locator('[data-vertex]').evaluateAll((groups) => groups.map((g) => g.dataset.vertex));
  return labels.sort().join(' ');
}

test('every released route keeps its figures, claims and symbols', () => {
  const missing = Object.entries(recorded('pages')).flatMap(([route, ids]) => {
    const html = readFileSync(join('dist', route, 'index.html'), 'utf8');
    return ids.split(' ').flatMap((id) => (!id || html.includes(` id="${id}"`) ? [] : [`${route}#${id}`]));
  });
  expect(missing).toEqual([]);
});

for (const route of ['playground', 'embed']) {
  test(`every released link opens its step, vertices and bend count in /${route}/`, async ({ page }) => {
    for (const { link, ...shown } of recorded('links')) {
      // A new hash would not load the page afresh, and the empty link has none.
      if (link === '') await page.goto(`${route}/`);
      else await page.evaluate((hash) => (location.hash = hash), link);
      const onScreen = async () => ({
        step: Number(await slider(page).inputValue()),
        last: Number(await slider(page).getAttribute('max')),
        bends: Number(await page.locator('[data-bends]').getAttribute('data-bends')),
        vertices: await labelsOnScreen(page),
      });
      await expect.poll(onScreen, { message: link }).toEqual(shown);
    }
  });
}

test('what a released version stored opens whole', async ({ page }) => {
  await page.goto('credits/');
  await page.evaluate((stored) => Object.assign(localStorage, stored), recorded('stored'));
  await openPlayground(page);
  await expect.poll(() => labelsOnScreen(page)).toBe('k l m');
  await expect(slider(page)).toHaveValue('3');
  await expect(page.getByRole('textbox', { name: /Paste a tree/ })).toHaveValue('half a tree: é');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await page.goto('practice/#kind=values&level=2');
  await expect(page.locator('#problem')).toHaveText('Fill in the values, no. 2');
});
