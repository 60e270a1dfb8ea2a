import { atRest, button, drawnPoints, expect, openPlayground, pressMore, slider, test, vertex } from './fixtures.js';

const placeOf = (page, label) =>
  vertex(page, label).evaluate((g) => ['e', 'f'].map((part) => g.transform.baseVal.getItem(0).matrix[part] / 100));
const frames = (page, count) =>
  page.evaluate(async (left) => {
    while (left-- > 0) await new Promise(requestAnimationFrame);
  }, count);

test('Pause holds a swing in mid-air, with its path lit and its result untold', async ({ page }) => {
  await openPlayground(page, 'example=paper&step=17&reason=1');
  await atRest(page);
  await button(page, 'Play').evaluate(async (play) => {
    play.click();
    const matrix = () => document.querySelector('[data-vertex="h"]').transform.baseVal.getItem(0).matrix;
    while (matrix().e % 100 === 0 || matrix().f % 100 === 0) await new Promise(requestAnimationFrame);
    play.click();
  });
  await frames(page, 2);
  const held = await placeOf(page, 'h');
  await frames(page, 20);
  expect([await placeOf(page, 'h'), held.some(Number.isInteger)]).toEqual([held, false]);
  await expect(page.locator('.sentence')).toHaveText('h swings into line with c.');
  await expect(page.locator('[data-bends]')).toHaveAttribute('data-bends', '4');
  await button(page, 'Next').click();
  await expect(page.locator('.sentence')).toContainText('drops to 3 bends');
  await expect(slider(page)).toHaveValue('18');
});

test('dragging the timeline goes through the motion, both ways', async ({ page }) => {
  await openPlayground(page, 'example=paper&step=16');
  const start = await drawnPoints(page);
  const { x, y, width } = await page.locator('.track').boundingBox();
  const angleAt = async (step) => {
    await page.mouse.move(x + (width * step) / 18, y);
    await frames(page, 2);
    const d = await placeOf(page, 'd');
    const c = await placeOf(page, 'c');
    return Math.round((180 / Math.PI) * Math.atan2(d[1] - c[1], d[0] - c[0]));
  };
  await page.mouse.move(x + (width * 16) / 18, y);
  await page.mouse.down();
  await expect.poll(() => angleAt(16.5)).toBeLessThan(85);
  const angles = [];
  for (const step of [16.05, 16.35, 16.5, 16.97, 16.5, 16.35, 16.05]) angles.push(await angleAt(step));
  await page.mouse.up();
  expect(angles).toEqual(angles.toReversed());
  expect([angles[0] > 85, angles[0] > angles[1], angles[1] > angles[2], angles[2] > 0, angles[3]]).toEqual([
    true,
    true,
    true,
    true,
    0,
  ]);
  expect(await drawnPoints(page)).toEqual(start);
});

test('a tree made here starts with telling choices, and the jump skips mere flips', async ({ page }) => {
  await openPlayground(page, '', 'source');
  await button(page, 'Random tree').click();
  await expect(page).toHaveURL(/random=.*slots=straight/);
  // Here each of the first balance steps only straightens the new leaf.
  await openPlayground(page, `tree=${encodeURIComponent('a b\nb c\nc d\nb e\ne f\ne g')}&slots=turn&step=0`);
  await pressMore(page, 'Next balance step');
  await expect(page.locator('.sentence')).toContainText('b is not balanced. Its largest values, 1 towards e');
});
