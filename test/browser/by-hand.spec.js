import { bruteForceBends } from '#test/support/brute-force.ts';
import { recountBends } from '#test/support/geometry.ts';
import {
  atRest,
  button,
  dragRound,
  drawnPoints,
  expect,
  openPlayground,
  screenPoint,
  test,
  vertex,
} from './fixtures.js';

// A path drawn with a bend at d.
const EDGES = 'ab bc cd de'.split(' ').map((edge) => [...edge]);
const LINK = `tree=${encodeURIComponent(EDGES.map((edge) => edge.join(' ')).join('\n'))}&way=hand&drawing=eees`;

async function expectBends(page, bends) {
  await expect(page.locator('[data-bends]')).toHaveAttribute('data-bends', String(bends));
  expect(recountBends(EDGES, await drawnPoints(page))).toBe(bends);
  expect((await page.locator('.sentence').innerText()).includes('that is b(T)')).toBe(bends === bruteForceBends(EDGES));
}

test('a dragged branch follows the pointer and snaps, the counter follows, and the link keeps the drawing', async ({
  page,
}) => {
  await openPlayground(page, LINK);
  await expectBends(page, 1);
  await dragRound(page, 'e', 'd', [0.85, 0.5], { drops: false });
  await expect(page.locator('[data-bends]')).toHaveAttribute('data-bends', '0');
  const e = await screenPoint(page, 'e');
  const d = await screenPoint(page, 'd');
  expect((e.y - d.y) / (e.x - d.x)).toBeCloseTo(0.5 / 0.85, 1);
  await page.mouse.up();
  await expectBends(page, 0);
  await dragRound(page, 'b', 'c', [0, -1]);
  await expect(page).toHaveURL(/drawing=ssee/);
  await page.reload();
  await expectBends(page, 1);
});

test('the keyboard does the same, and Undo takes it back', async ({ page }) => {
  await openPlayground(page, LINK);
  await vertex(page, 'e').press('Enter');
  await button(page, 'Point e right').press('Enter');
  await expectBends(page, 0);
  await button(page, 'Undo').click();
  await expectBends(page, 1);
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 640 } });

  test('so do two taps, and a finger drags a branch without scrolling the page', async ({ page, context }) => {
    await openPlayground(page, LINK);
    await vertex(page, 'e').tap();
    await button(page, 'Point e right').tap();
    await expectBends(page, 0);
    await atRest(page);
    const e = await screenPoint(page, 'e');
    const d = await screenPoint(page, 'd');
    const devtools = await context.newCDPSession(page);
    const touch = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', e);
    for (let angle = 0.2; angle < 1.6; angle += 0.2)
      await touch('touchMove', { x: d.x + (e.x - d.x) * Math.cos(angle), y: d.y - (e.x - d.x) * Math.sin(angle) });
    await touch('touchEnd');
    await expectBends(page, 1);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });
});

test('the linear method untangles the same drawing', async ({ page }) => {
  await openPlayground(page, LINK);
  await page.getByRole('combobox', { name: 'drawn by' }).selectOption('linear');
  await page.locator('.player').press('End');
  await expect(page.locator('[data-bends]')).toHaveAttribute('data-bends', '0');
  expect(recountBends(EDGES, await drawnPoints(page))).toBe(0);
});
