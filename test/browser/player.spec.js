import { drawingFault, recountBends } from '#test/support/geometry.ts';
import {
  atRest,
  behindMore,
  button,
  drawnPoints,
  expect,
  openFigure,
  openPlayground,
  pressMore,
  slider,
  test,
  vertex,
} from './fixtures.js';

const EDGES = 'gi il gc ij jk jm cd cb bf ba de dh hn ho'.split(' ').map((edge) => [...edge]);
const BALANCE_STEPS = [7, 12, 17, 18];
const BENDS = [0, 0, 0, 0, 1, 1, 2, 2, 2, 2, 2, 3, 2, 2, 3, 3, 4, 4, 3];

/** Judges the picture on screen by its coordinates. */
async function expectStep(page, step) {
  await expect(slider(page)).toHaveValue(String(step));
  const points = await drawnPoints(page);
  const edges = EDGES.slice(0, step - BALANCE_STEPS.filter((balance) => balance <= step).length);
  expect(Object.keys(points.x)).toHaveLength(edges.length + 1);
  expect([drawingFault(edges, points), recountBends(edges, points)]).toEqual([undefined, BENDS[step]]);
  await expect(page.locator('[data-bends]')).toHaveAttribute('data-bends', String(BENDS[step]));
  await expect(page.locator('.badge')).toHaveCount(BENDS[step]);
  return points;
}

/** All that is drawn, in no particular order. */
async function picture(page) {
  await atRest(page);
  return page
    .locator('.stage svg > g > g > g')
    .evaluateAll((groups) =>
      groups.map((g) => [g.getAttribute('transform'), g.getAttribute('opacity'), g.innerHTML].join()).sort(),
    );
}

test('stepping forwards and back shows the same true pictures', async ({ page }) => {
  await openPlayground(page, 'example=paper&step=0');
  await pressMore(page, 'Speed 1×');
  await pressMore(page, 'Speed 2×');
  const forwards = [await expectStep(page, 0)];
  for (let step = 1; step <= 18; step++) {
    if (BALANCE_STEPS.includes(step)) {
      await button(page, 'Next').click();
      await expect(page.locator('.sentence')).toContainText('is not balanced');
      expect(await expectStep(page, step - 1)).toEqual(forwards[step - 1]);
    }
    await button(page, 'Next').click();
    forwards.push(await expectStep(page, step));
  }
  for (let step = 17; step >= 0; step--) {
    if (BALANCE_STEPS.includes(step + 1)) await button(page, 'Back').click();
    await button(page, 'Back').click();
    expect(await expectStep(page, step)).toEqual(forwards[step]);
  }
});

test('hasty input is never dropped and leaves nothing stale', async ({ page }) => {
  await openPlayground(page, 'example=paper&step=12');
  const calm = await picture(page);
  const keys =
    'Home End Left Left Left Right Left Left Left Right Right Right Right Left Left Left Left Left Left Left Left Left Right'.split(
      ' ',
    );
  for (const delay of [0, 40, 170]) {
    for (const key of keys) await page.keyboard.press(key.replace(/Left|Right/, 'Arrow$&'), { delay });
    await expectStep(page, 12);
    expect(await picture(page)).toEqual(calm);
  }
  await button(page, 'Back').evaluate((back) => [1, 2, 3, 4, 5, 6].forEach(() => back.click()));
  await expectStep(page, 7);
});

test('a balance step swings its branch round the vertex, and the rest stays still', async ({ page }) => {
  await openPlayground(page, 'example=paper&step=16&reason=1');
  const { x, y } = await drawnPoints(page);
  const watching = page.evaluate(async () => {
    const at = (label) => document.querySelector(`[data-vertex="${label}"]`).transform.baseVal.getItem(0).matrix;
    const seen = [];
    while (seen.at(-1)?.d[1] !== at('c').f / 100) {
      await new Promise(requestAnimationFrame);
      seen.push(Object.fromEntries([...'dk'].map((label) => [label, [at(label).e / 100, at(label).f / 100]])));
    }
    return seen;
  });
  await button(page, 'Next').click();
  const seen = await watching;
  expect(seen.some(({ d }) => !Number.isInteger(d[0]))).toBe(true);
  for (const { d, k } of seen) {
    expect(Math.hypot(d[0] - x.c, d[1] - y.c)).toBeGreaterThan(0.99);
    expect(k).toEqual([x.k, y.k]);
  }
});

test('with reduced motion nothing is ever between grid points', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openPlayground(page, 'example=paper&step=16&reason=1');
  await atRest(page);
  const moving = await button(page, 'Next').evaluate(async (next) => {
    next.click();
    await new Promise(requestAnimationFrame);
    return document.querySelectorAll('[data-moving]').length;
  });
  expect(moving).toBe(0);
  await expectStep(page, 17);
});

test('the sentence, pseudocode, calls and values keep step with the picture', async ({ page }) => {
  await openPlayground(page, 'example=paper&step=12');
  await pressMore(page, 'Next balance step');
  await expect(page.locator('.sentence[aria-live]')).toContainText(
    'c is not balanced. Its largest values, 2 towards d and 1 towards g',
  );
  await expect(page.locator('.pseudocode [aria-current]')).toHaveText('if v is not balanced');

  await button(page, 'Next').click();
  await expect(page.locator('.sentence')).toContainText('Their bend at c is gone.');
  await expect(page.locator('.pseudocode [aria-current]')).toHaveText('line up its two largest');

  await (await behindMore(page, 'Every call and check', 'switch')).check();
  await button(page, 'Back').click();
  await expect(page.locator('.sentence')).toContainText('c is not balanced.');
  await expect(page.locator('.calls')).toHaveText('(o, h) › (h, d) › (d, c)');
  await expect(page.locator('.values > span')).toHaveText(['d 2', 'g 1', 'b 1', '∅ −1']);
  await expect(page).toHaveURL(/step=16&detail=calls&event=\d+/);
  const shown = await picture(page);
  await page.reload();
  await expect(page.locator('.sentence')).toContainText('c is not balanced.');
  expect(await picture(page)).toEqual(shown);
});

test('Space plays to the end, but no key steps while the reader types', async ({ page }) => {
  await openPlayground(page, 'example=paper&step=16', 'source');
  await page.getByRole('textbox').press('Home');
  await page.getByRole('textbox').press('ArrowLeft');
  await page.getByRole('textbox').press('Space');
  await expect(slider(page)).toHaveValue('16');
  await page.getByRole('textbox').blur();
  await page.keyboard.press('Space');
  await expect(button(page, 'Pause')).toBeVisible();
  await expect(slider(page)).toHaveValue('18');
  await expect(button(page, 'Play')).toBeVisible();
});

test('keys move only the player in use', async ({ page }) => {
  await page.goto('lessons/the-algorithm/');
  const values = () =>
    slider(page).evaluateAll((inputs) => inputs.map((input) => [input.closest('figure').id, input.valueAsNumber]));
  for (const [id] of await values()) await openFigure(page, id);
  const figure = await openFigure(page, 'figure-3');
  await slider(figure).fill('3');
  const before = await values();
  await page.keyboard.press('ArrowRight');
  expect(before.length).toBeGreaterThan(1);
  await expect.poll(values).toEqual(before.map(([id, step]) => [id, id === 'figure-3' ? 4 : step]));
});

test('two picked vertices count their bends, by mouse and by keyboard', async ({ page }) => {
  await openPlayground(page, 'example=paper&step=16');
  await atRest(page);
  await vertex(page, 'e').click();
  await vertex(page, 'a').click();
  await expect(page.locator('.sentence')).toHaveText('The path from e to a has 2 bends.');
  await vertex(page, 'k').press('Enter');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.locator('.sentence')).toHaveText('The path from k to m has 1 bend.');
  await expect(slider(page)).toHaveValue('16');
});

test('a large tree zooms and pans, and Tidy packs it with the same bends', async ({ page }) => {
  await openPlayground(page, 'random=150&step=9999');
  await button(page, 'Back').click();
  const stage = page.locator('.stage > svg');
  const view = async () => (await stage.getAttribute('viewBox')).split(' ').map(Number);
  const area = ({ x, y }) => new Set(Object.values(x)).size * new Set(Object.values(y)).size;
  const loose = await drawnPoints(page);
  await button(page, 'Fit').click();
  const whole = await view();
  await button(page, 'Zoom in').click();
  const close = await view();
  expect(close[2]).toBeLessThan(whole[2]);
  await stage.dragTo(stage, { sourcePosition: { x: 300, y: 100 }, targetPosition: { x: 200, y: 100 }, steps: 5 });
  expect((await view())[0]).toBeGreaterThan(close[0]);
  await button(page, 'Back').click();
  await atRest(page);
  expect((await view())[2]).toBe(close[2]);
  await button(page, 'Next').click();
  await button(page, 'Follow').click();
  await expect.poll(async () => (await view())[2]).not.toBe(close[2]);

  const bends = await page.locator('[data-bends]').getAttribute('data-bends');
  await pressMore(page, 'Tidy');
  await expect(page.locator('.sentence')).toContainText(`Tidied. Still ${bends} bends`);
  expect(area(await drawnPoints(page))).toBeLessThan(area(loose));
  await button(page, 'Next').click();
  await expect(page.locator('.sentence')).toContainText(`${bends} bends: no drawing does better.`);
});

test('seen from afar, the lines drawn are the tree’s edges, even after hasty steps', async ({ page }) => {
  await openPlayground(page, 'random=300&step=9999');
  await button(page, 'Back').click();
  await button(page, 'Fit').click();
  await expect(page.locator('[data-vertex]')).toHaveCount(300);
  for (const key of 'LLLLLRLLRR') await page.keyboard.press(key === 'L' ? 'ArrowLeft' : 'ArrowRight', { delay: 90 });
  const { x, y } = await drawnPoints(page);
  const listed = (await page.getByLabel(/Paste a tree/).inputValue())
    .trim()
    .split('\n')
    .map((line) => line.split(' '));
  const edges = listed.filter((edge) => edge.every((label) => label in x));
  const lines = await page
    .locator('.skeleton .lines')
    .evaluateAll((paths) => paths.flatMap((path) => path.getAttribute('d').split('M').slice(1)));
  expect(lines.toSorted()).toEqual(
    edges.map((edge) => edge.map((v) => `${100 * x[v]} ${100 * y[v]}`).join('L')).sort(),
  );
  expect(drawingFault(edges, { x, y })).toBeUndefined();
});

test('a step taken back while GSAP is still loading leaves the right picture', async ({ page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/timeline.*', (route) => held.then(() => route.continue()));
  await page.goto('lessons/bends-on-a-path/');
  const figure = await openFigure(page, 'out-to-the-leaves');
  const calm = await picture(figure);
  await button(figure, 'Next').click();
  await expect(figure.locator('[data-moving]')).toHaveCount(1);
  await button(figure, 'Back').click();
  release();
  expect(await picture(figure)).toEqual(calm);
});
