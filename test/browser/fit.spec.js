import { atRest, button, expect, openPlayground, screenPoint, test } from './fixtures.js';

const PARTS = ['.stage > svg', '[data-bends]', '.sentence', '.pseudocode [aria-current]', '.transport', '.more'];
const NEWICK = '((Drosophila_melanogaster,Drosophila_simulans),(Homo_sapiens,(Pan,Gorilla)));';

test.use({ reducedMotion: 'reduce' });

for (const [route, width, height] of [
  ['playground', 360, 640],
  ['playground', 1280, 720],
  ...[320, 480, 700, 900, 1400].map((across) => ['embed', across, 640]),
]) {
  test(`in the ${route} at ${width} by ${height}, the parts of the player fit together`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await page.goto(`${route}/#example=paper&step=15`);
    await expect(page.locator('.position')).toHaveText('15 / 18');
    for (let press = 0; press < 4; press++) {
      await page.keyboard.press('ArrowRight');
      for (const part of PARTS) await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
    }
    await button(page, 'More').click();
    const sizes = await page
      .locator('.player :is(button, label, input[type=range]):visible')
      .evaluateAll((controls) => controls.map((control) => Math.min(control.offsetWidth, control.offsetHeight)));
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(44);
  });
}

/** For each vertex that the sentence names: the size of its label, or 0 if it is not wholly in the picture. */
function namedLabelSizes(page) {
  return page.locator('.player').evaluate((player) => {
    const stage = player.querySelector('.stage > svg').getBoundingClientRect();
    const names = [...player.querySelectorAll('.sentence .italic')].map(({ textContent }) => textContent.trim());
    return names.map((name) => {
      const labels = [...player.querySelectorAll('.label')];
      const label =
        labels.find((text) => text.closest('[data-vertex]').dataset.vertex === name) ??
        labels.find((text) => text.textContent === name);
      const box = label?.getBoundingClientRect();
      const isIn =
        box?.width > 0 &&
        box.left >= stage.left &&
        box.right <= stage.right &&
        box.top >= stage.top &&
        box.bottom <= stage.bottom;
      return [name, isIn ? parseFloat(getComputedStyle(label).fontSize) * label.getScreenCTM().a : 0];
    });
  });
}

for (const [tree, step] of [
  ['random=2', 0],
  ['random=15&seed=3', 12],
  ['random=40', 45],
  ['random=200&seed=2&slots=straight', 90],
  ['random=2000', 3000],
  [`tree=${encodeURIComponent(NEWICK)}`, 0],
]) {
  for (const [width, height, least] of [
    [390, 700, 12],
    [1024, 768, 24],
  ]) {
    test(`${tree.slice(0, 12)} at ${width} px: named vertices are in view, with labels of ${least} px`, async ({
      page,
    }) => {
      await page.setViewportSize({ width, height });
      await openPlayground(page, `${tree}&step=${step}`);
      await expect(page.locator('.position')).toContainText(`${step} /`);
      if (least === 24) {
        await button(page, 'Present').click();
        await expect(button(page, 'Leave')).toBeVisible();
      }
      for (let press = 0; press < 12; press++) {
        await page.keyboard.press('ArrowRight');
        await atRest(page);
        expect(await namedLabelSizes(page)).not.toEqual([]);
        await expect.poll(async () => (await namedLabelSizes(page)).filter(([, size]) => size < least)).toEqual([]);
      }
    });
  }
}

test('a vertex that is drawn small can still be hit from 20 px away', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await openPlayground(page, 'example=paper&step=16');
  const { x, y } = await screenPoint(page, 'm');
  await page.mouse.click(x, y + 20);
  await expect(page).toHaveURL(/pick=\d+&/);
});
