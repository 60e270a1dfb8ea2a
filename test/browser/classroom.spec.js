import { readdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { KIND_NAMES, KINDS } from '#core/exercises/kinds';
import { startSite } from '#test/support/site.js';
import { atRest, button, expect, openFigure, slider, test } from './fixtures.js';

const descriptions = (page) =>
  page.locator('.stage > svg').evaluateAll((stages) => stages.map((svg) => svg.getAttribute('aria-label')));
const feedback = (page) => page.locator('.feedback');

async function openPractice(page, hash) {
  await page.goto('about:blank');
  await page.goto(`practice/#${hash}`);
  await expect(button(page, 'Reset progress')).toBeEnabled();
}

for (const kind of KIND_NAMES) {
  test(`practice: ${kind} has hints and a solution that is graded right, at every level`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await openPractice(page, `kind=${kind}&seed=5`);
    await expect(page.locator('#problem')).toHaveText(`${KINDS[kind].title}, no. 5`);
    for (const level of [1, 2, 3]) {
      await button(page, `Level ${level}`).click();
      await expect(page).toHaveURL(new RegExp(`level=${level}&seed=1&`));
      await button(page, 'Check').click();
      await expect(feedback(page)).toHaveAttribute('data-right', 'false');
      await button(page, 'Hint').click();
      await expect(feedback(page)).toContainText('Hint.');
      await button(page, 'Solution').click();
      await button(page, 'Check').click();
      await expect(feedback(page)).toHaveAttribute('data-right', 'true');
    }
    await expect(page.getByRole('row', { name: KINDS[kind].title }).getByRole('cell')).toHaveText(['–', '–', '–']);
  });
}

test('a seed gives everyone the same problems; one solved by keyboard is remembered until reset', async ({ page }) => {
  await openPractice(page, 'kind=count&level=1&seed=7');
  const first = await descriptions(page);
  await button(page, 'Solution').click();
  const [, path, bends] = /path (.*?)\..*= (\d+)/s.exec(await feedback(page).innerText());
  await button(page, 'Another problem').click();
  await expect(page).toHaveURL(/seed=8/);
  expect(await descriptions(page)).not.toEqual(first);

  await openPractice(page, 'kind=count&level=1&seed=7');
  expect(await descriptions(page)).toEqual(first);
  await page.locator('.stage > svg').press('Enter');
  for (const end of [path[0], path.at(-1)]) {
    for (let presses = 0; presses < 20 && (await page.locator(':focus').getAttribute('data-vertex')) !== end; presses++)
      await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Enter');
  }
  await page.getByLabel('Bends', { exact: true }).pressSequentially(`${bends}\n`);
  await expect(feedback(page)).toContainText('Right.');
  await page.reload();
  const solved = page.getByRole('row', { name: 'Count the bends' }).getByRole('cell').first();
  await expect(solved).toHaveText('1');
  await button(page, 'Reset progress').click();
  await button(page, 'Yes, forget it all').click();
  await expect(solved).toHaveText('–');
});

test('version 1 of stored progress opens whole, and a broken link says so', async ({ page }) => {
  await page.addInitScript(
    () => location.host && localStorage.setItem('fewest-bends:practice', '{"version":1,"solved":{"values.2":[1,2,9]}}'),
  );
  await openPractice(page, 'kind=values&level=2');
  await expect(page.locator('#problem')).toHaveText('Fill in the values, no. 3');
  await expect(page.getByRole('row', { name: 'Fill in the values' }).getByRole('cell')).toHaveText(['–', '3', '–']);
  await openPractice(page, 'kind=chess');
  await expect(page.getByRole('alert')).toContainText('This link is broken: kind should be one of');
});

test('a worksheet has grid paper and no answers; its key is separate; both print without colour and within the page', async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('teach/worksheet/#level=2&seed=4');
  await expect(page.locator('.item')).toHaveCount(KIND_NAMES.length);
  await expect(page.getByRole('img', { name: 'Grid paper to draw on.' }).first()).toBeVisible();
  await expect(page.locator('.sheet')).not.toContainText('Follow the path');
  for (const part of ['Worksheet', 'Answer key']) {
    await page.emulateMedia({ media: 'screen' });
    await button(page, part).click();
    await expect(page.locator('.sheet h2')).toContainText(part.toLowerCase());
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

test('a lesson prints as a handout, with its pictures and without its controls', async ({ page }) => {
  await page.emulateMedia({ media: 'print' });
  await page.goto('lessons/the-algorithm/');
  await expect(page.locator('#figure-3 .stage > svg')).toBeVisible();
  await expect(page.locator('.masthead, .transport, .timeline').locator('visible=true')).toHaveCount(0);
});

for (const plan of readdirSync('content/teaching').map((file) => file.replace('.mdx', ''))) {
  test(`the plan ${plan} fills its time, and its links open the exact steps`, async ({ page }) => {
    await page.goto(`teach/${plan}/`);
    const [minutes] = (await page.locator('.kicker').textContent()).match(/\d+/);
    const spans = (await page.locator('td:first-child').allTextContents()).map((span) => span.split('–'));
    expect([...spans.map(([from]) => from), minutes]).toEqual(['0', ...spans.map(([, to]) => to)]);

    const links = await page
      .locator('article a')
      .evaluateAll((anchors) => anchors.map(({ href }) => href).filter((href) => /step=|seed=/.test(href)));
    expect(links.length).toBeGreaterThan(5);
    for (const link of links) {
      await page.goto('about:blank');
      await page.goto(link);
      const [, step] = /step=(\d+)/.exec(link) ?? [];
      if (link.includes('/lessons/'))
        await expect(slider(await openFigure(page, link.split('#')[1]))).toHaveValue(step);
      else await expect(page).toHaveURL(new RegExp(`${/(step|seed)=\d+/.exec(link)[0]}&.*v=1`));
      await expect(page.getByRole('alert')).toHaveCount(0);
    }
  });
}

test('the snippet embeds a working player in a page of another origin', async ({ page }, testInfo) => {
  await page.goto('teach/');
  await expect(page.getByLabel('The snippet')).toHaveValue(/127\.0\.0\.1/);
  await page.getByLabel(/A link from the playground/).fill('https://example.org/playground/#example=paper&step=17');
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
