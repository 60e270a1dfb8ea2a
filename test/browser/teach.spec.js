import { writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { startSite } from '#test/support/site.ts';
import { atRest, button, expect, slider, test } from './fixtures.js';

test('a worksheet has grid paper and no answers; its key is separate; both print without colour and within the page', async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('teach/worksheet/#level=2&seed=4');
  await expect(page.locator('.item')).toHaveCount(7);
  await expect(page.getByRole('img', { name: 'Grid paper to draw on.' }).first()).toBeVisible();
  await expect(page.locator('.sheet')).not.toContainText('Follow the path');
  for (const part of ['Worksheet', 'Answer key']) {
    await page.emulateMedia({ media: 'screen' });
    await button(page, part).click();
    await expect(page.locator('.sheet h2').first()).toContainText(part.toLowerCase());
    await page.emulateMedia({ media: 'print' });
    // What the margins leave of A4's width and Letter's height, the tighter of each.
    await page.setViewportSize({ width: 672, height: 935 });
    const { colours, tallest, width } = await page.locator('.sheet').evaluate((sheet) => ({
      colours: [
        ...new Set(
          [...sheet.querySelectorAll('*')].flatMap((node) =>
            ['color', 'fill', 'stroke', 'backgroundColor'].map((name) => getComputedStyle(node)[name]),
          ),
        ),
      ],
      tallest: Math.max(...[...sheet.querySelectorAll('.item')].map((item) => item.offsetHeight)),
      width: document.documentElement.scrollWidth,
    }));
    expect(colours.filter((colour) => !/^(none|rgba?\((\d+), \2, \2\b.*)$/.test(colour))).toEqual([]);
    expect(tallest).toBeLessThan(935);
    expect(width).toBeLessThanOrEqual(672);
    await expect(page.getByRole('button')).toHaveCount(0);
  }
  await expect(page.locator('.sheet')).toContainText('Follow the path');
});

test('the snippet embeds a working player in a page of another origin', async ({ page }, testInfo) => {
  await page.goto('teach/#embed');
  await expect(page.getByLabel('The snippet')).toHaveValue(/127\.0\.0\.1/);
  await page.getByLabel(/A link to a figure/).fill('https://example.org/playground/#example=paper&step=17');
  await expect(page.getByLabel('The snippet')).toHaveValue(/step=17/);
  const snippet = await page.getByLabel('The snippet').inputValue();
  // A page with no icon makes a full Chrome ask for /favicon.ico, and log the 404.
  const coursePage = testInfo.outputPath('index.html');
  writeFileSync(coursePage, `<!doctype html><link rel="icon" href="data:,"><title>A course</title>${snippet}`);
  const course = await startSite(dirname(coursePage));
  await page.goto(course.url);
  const frame = page.frameLocator('iframe');
  await expect(slider(frame)).toHaveValue('17');
  for (const stop of ['is not balanced', 'is gone']) {
    await button(frame, 'Next').click();
    await expect(frame.locator('.sentence')).toContainText(stop);
  }
  await atRest(frame);
  await expect(frame.locator('[data-bends]')).toHaveAttribute('data-bends', '3');
  await expect(frame.locator('.player')).toBeInViewport({ ratio: 0.99 });
  await course.stop();
});

test('a class set prints with each variant on whole pages of its own, on A4 and on Letter', async ({ page }) => {
  await page.goto(
    'teach/worksheet/#set=count.3.2_untangle.3.1_false-step.3.1_witness.3.1_bounds.1.1_intervals.3.1&variants=2',
  );
  await expect(button(page, 'Print')).toBeEnabled();
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize({ width: 672, height: 935 });
  const pages = page.locator('.page');
  expect(
    await page
      .locator('.page, .item')
      .evaluateAll((all) => all.filter((one) => one.scrollHeight > one.clientHeight + 1).length),
  ).toBe(0);
  for (const format of ['A4', 'Letter'])
    expect(String(await page.pdf({ format })).match(/\/Type \/Page\b/g)).toHaveLength(await pages.count());
});

test('a figure and an exercise are embedded alone, at a height that fits; a link to nothing is refused', async ({
  page,
}) => {
  await page.goto('teach/#embed');
  const link = page.getByLabel(/A link to a figure/);
  const snippet = page.getByLabel('The snippet');
  const preview = page.frameLocator('iframe');
  for (const [address, embedded, part] of [
    ['lessons/balance/#three-pairings', /balance\/\?embed#three-pairings/, '#three-pairings'],
    ['lessons/why-nothing-does-better/#lemma-1', /embed#lemma-1/, '#lemma-1'],
    ['practice/#kind=witness&seed=4', /practice\/\?embed#kind=witness/, '.exercise'],
  ]) {
    await expect(snippet).not.toHaveValue('');
    await link.fill(`https://example.org/${address}`);
    await expect(snippet).toHaveValue(embedded);
    await expect(preview.locator(part)).toBeVisible();
    await expect(preview.locator('.masthead, h1, .contents-bar, table').locator('visible=true')).toHaveCount(0);
    expect(await preview.locator('html').evaluate((html) => html.scrollHeight - html.clientHeight)).toBe(0);
  }
  await link.fill('https://example.org/lessons/balance/#nothing');
  await expect(page.getByRole('alert')).toContainText('no figure called “nothing”');
});
