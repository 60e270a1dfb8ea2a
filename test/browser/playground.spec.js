import { parseXml } from '@rgrove/parse-xml';
import { readFile } from 'node:fs/promises';
import { bruteForceBends } from '#test/support/brute-force.ts';
import { drawingFault, recountBends } from '#test/support/geometry.ts';
import {
  button,
  drawnPoints,
  expect,
  openDrawer,
  openPlayground,
  pressMore,
  slider,
  test,
  vertex,
} from './fixtures.js';

const box = (page) => page.getByLabel(/Paste a tree/);
const labels = async (page) =>
  Object.keys((await drawnPoints(page)).x)
    .sort()
    .join('');
const expectLabels = (page, wanted) => expect.poll(() => labels(page)).toBe(wanted);
const pathOf = (size) => Buffer.from(Array.from({ length: size - 1 }, (_, i) => `v${i} v${i + 1}`).join('\n'));

async function draw(page, text) {
  await openDrawer(page, 'source');
  await box(page).fill(text);
  await button(page, 'Draw this tree').click();
}

function openFile(page, buffer) {
  return page.getByLabel('Tree file').setInputFiles({ name: 'tree', mimeType: 'text/plain', buffer });
}

async function saved(page, name) {
  await openDrawer(page, 'share');
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFile(await download.path());
}

test('a pasted tree is replayed to an optimal drawing', async ({ page }) => {
  const edges = 'rs rt ru sv sw tx ty uz uq'.split(' ').map((edge) => [...edge]);
  await openPlayground(page);
  await draw(page, edges.map((edge) => edge.join(' ')).join('\n'));
  await expect(page.getByText('Read as an edge list: 10 vertices.')).toBeVisible();
  await pressMore(page, 'Start');
  await expectLabels(page, 'r');
  await pressMore(page, 'End');
  await expectLabels(page, 'qrstuvwxyz');
  const points = await drawnPoints(page);
  expect([drawingFault(edges, points), recountBends(edges, points)]).toEqual([undefined, bruteForceBends(edges)]);
});

test('one and two vertices work', async ({ page }) => {
  await openPlayground(page);
  for (const [text, last] of [
    ['a', '0'],
    ['a b', '1'],
  ]) {
    await draw(page, text);
    await expectLabels(page, text.replace(' ', ''));
    await expect(slider(page)).toHaveAttribute('max', last);
    await pressMore(page, 'Tidy');
    await button(page, 'Next').click();
    await expect(page.locator('.sentence')).toContainText('0 bends: no drawing does better');
  }
});

test('a refusal names its cause, and the text and the last drawing stay', async ({ page }) => {
  await openPlayground(page, 'tree=p%20q%0Aq%20r&step=9');
  for (const [text, cause] of [
    ['a b\nb c\nc a', 'cycle c – b – a – c'],
    ['x: a b c d e', '“x” has degree 5'],
    ['a b\nc d', '{a, b} and {c, d}'],
  ]) {
    await draw(page, text);
    await expect(page.getByRole('alert')).toContainText(cause);
    await expect(box(page)).toHaveValue(text);
    expect(await labels(page)).toBe('pqr');
  }
  await page.reload();
  await expectLabels(page, 'pqr');
  await expect(box(page)).toHaveValue('a b\nc d');
});

test('a copied link restores the choices and the step, in the playground and the embed', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openPlayground(page, '', 'source');
  await button(page, 'Random tree').click();
  await page.getByLabel('Order').selectOption('random');
  await page.getByLabel('Start vertex').selectOption('4');
  await slider(page).fill('21');
  const points = await drawnPoints(page);
  await openDrawer(page, 'share');
  await button(page, 'Copy link').click();
  await expect(page.getByText('Copied.')).toBeAttached();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  for (const address of [link.replace('playground', 'embed'), link]) {
    await page.goto(address);
    await expect(slider(page)).toHaveValue('21');
    expect(await drawnPoints(page)).toEqual(points);
  }
});

for (const hash of ['tree=a%2', 'example=nothing', 'z=abc', 'tree=a-b-a-c-b', 'example=paper&start=99']) {
  test(`the broken link ${hash} says so and offers the default example`, async ({ page }) => {
    await openPlayground(page, hash);
    await expect(page.getByRole('alert')).toContainText('This link is broken');
    await button(page, 'Open the default example').click();
    await expect(page.getByRole('alert')).toHaveCount(0);
    await expect(page).toHaveURL(/#example=paper&step=0/);
  });
}

test('files are opened and dropped, and the format can be overridden', async ({ page }) => {
  await openPlayground(page);
  await openFile(page, Buffer.from('\uFEFFTarget;Source\r\né;ß\r\n', 'utf16le'));
  await expectLabels(page, 'ßé');
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['0 1 2\n1 3 4'], 'tree.txt'));
    return transfer;
  });
  await page.locator('.stage').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByText(/can also be read as an adjacency list/)).toBeVisible();
  await button(page, 'Read it as an adjacency list').click();
  await expectLabels(page, '01234');
  await page.getByLabel('Format').selectOption('edges');
  await expectLabels(page, '013');
});

test('the editor adds, renames, removes, undoes and redoes, and the work survives a visit elsewhere', async ({
  page,
}) => {
  await openPlayground(page);
  await openDrawer(page, 'edit');
  await button(page, 'New tree').click();
  await button(page, 'Add a leaf to a, pointing right').click();
  await button(page, 'Add a leaf to b, pointing up').press('Enter');
  await expect(page.locator('.sentence')).toContainText('Add c to b, round a corner.');
  await expect(page.locator('.sentence')).toContainText('Their bend at b is gone.');
  expect((await drawnPoints(page)).y).toEqual({ a: 0, b: 0, c: 0 });

  await vertex(page, 'b').click();
  await button(page, 'Add a leaf down').click();
  await expectLabels(page, 'abcd');
  await page.getByLabel('Name').fill('z');
  await button(page, 'Rename').click();
  await expectLabels(page, 'abcz');
  await button(page, 'Add earlier').click();
  await expect(box(page)).toHaveValue('a b\nb z\nb c\n');
  await button(page, 'Remove').click();
  await expectLabels(page, 'abc');
  await page.keyboard.press('Control+z');
  await expectLabels(page, 'abcz');
  await button(page, 'Redo').click();
  await expectLabels(page, 'abc');
  await vertex(page, 'c').click();
  await button(page, 'Begin here').click();
  await expect(page).toHaveURL(/start=2/);
  await pressMore(page, 'Start');
  await expectLabels(page, 'c');
  await pressMore(page, 'End');
  await expectLabels(page, 'abc');

  await openPlayground(page, 'tree=x%20y&step=1');
  await expectLabels(page, 'xy');
  await openPlayground(page);
  await expectLabels(page, 'abc');
});

test('a row of numbers waits for a click that says what it is', async ({ page }) => {
  await openPlayground(page);
  await draw(page, '1 1 2 2');
  await button(page, 'Read it as a Prüfer sequence').click();
  await expectLabels(page, '123456');
  await expect(page).toHaveURL(/format=prufer/);
});

test('Back in an older tab leaves a newer tab’s work alone, and both trees are in the menu', async ({
  page,
  context,
}) => {
  await openPlayground(page);
  await draw(page, 'a b\nb c');
  await expectLabels(page, 'abc');
  const newer = await context.newPage();
  await openPlayground(newer);
  await draw(newer, 'x y');
  await expectLabels(newer, 'xy');
  await box(newer).fill('x y\ny');
  await button(page, 'Back').dblclick();
  await expect(page).toHaveURL(/step=1/);

  await openPlayground(newer, '', 'source');
  await expectLabels(newer, 'xy');
  await expect(box(newer)).toHaveValue('x y\ny');
  await newer.getByLabel('Example').selectOption('3 vertices: a b c');
  // It opens at the step where it was left.
  await expectLabels(newer, 'ab');
  await button(newer, 'Next').click();
  await expectLabels(newer, 'abc');
});

test('Ctrl+Y redoes with Caps Lock on', async ({ page }) => {
  await openPlayground(page);
  await draw(page, 'a b');
  await button(page, 'Undo').click();
  await expect(slider(page)).toHaveAttribute('max', '18');
  await page.locator('.player').dispatchEvent('keydown', { key: 'Y', ctrlKey: true });
  await expectLabels(page, 'ab');
});

test('the address ends on the last step of a drag, in a browser that limits how often it may change', async ({
  page,
}) => {
  await page.addInitScript(() => {
    const replace = history.replaceState.bind(history);
    const times = [];
    history.replaceState = (...args) => {
      if (times.filter((time) => time > Date.now() - 10_000).length >= 100) throw new DOMException('', 'SecurityError');
      times.push(Date.now());
      replace(...args);
    };
  });
  await openPlayground(page, 'example=paper');
  await slider(page).evaluate(async (input) => {
    for (let i = 0; i <= 150; i++) {
      input.value = i < 150 ? i % 2 : 11;
      input.dispatchEvent(new Event('input', { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve));
    }
  });
  await expect(page).toHaveURL(/step=11&/);
});

for (const [fault, sabotage, message] of [
  [
    'blocked',
    () =>
      Object.defineProperty(window, 'localStorage', {
        get: () => {
          throw new DOMException('', 'SecurityError');
        },
      }),
    /storage/,
  ],
  [
    'full',
    () =>
      (Storage.prototype.setItem = () => {
        throw new DOMException('', 'QuotaExceededError');
      }),
    /storage is full/,
  ],
  [
    'corrupt',
    () => location.host && localStorage.setItem('fewest-bends:playground', '{"version":1,"li'),
    /could not be read/,
  ],
]) {
  test(`with storage ${fault} the page works and says so`, async ({ page }) => {
    await page.addInitScript(sabotage);
    await openPlayground(page, '', 'source');
    if (fault === 'full') await box(page).fill('a b');
    await expect(page.getByRole('status').filter({ hasText: message })).toBeVisible();
    await draw(page, 'a b');
    await expectLabels(page, 'ab');
  });
}

test('labels stay text on the page, in links and in every saved file', async ({ page }) => {
  const names = ['<script>alert(1)</script>', '<img src=x onerror=alert(1)>', 'a&b 50% \\ "q"', 'long'.repeat(300)];
  await openPlayground(page);
  await draw(page, JSON.stringify(names.slice(1).map((name) => [names[0], name])));
  await expect(page).toHaveURL(/#z=/);
  await page.reload();
  await expectLabels(page, names.toSorted().join(''));
  await expect(page.locator('.playground :is(script, img)')).toHaveCount(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);

  const svg = String(await saved(page, 'SVG'));
  const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)];
  const inSvg = descendants(parseXml(svg)).flatMap(({ attributes }) => attributes?.['data-vertex'] ?? []);
  expect(inSvg).toEqual(names);
  await page.getByLabel('Hand-drawn').uncheck();
  expect((await saved(page, 'SVG')).length).toBeLessThan(svg.length);
  expect(String((await saved(page, 'PNG')).subarray(1, 4))).toBe('PNG');
  expect(String(await saved(page, 'TikZ'))).toContain('{\\char60}script');
  expect(String(await saved(page, 'Storyboard'))).toContain('&#60;script');
  for (const format of ['Edge list', 'DOT']) {
    const file = await saved(page, format);
    await draw(page, 'x');
    await expectLabels(page, 'x');
    await openFile(page, file);
    await expectLabels(page, names.toSorted().join(''));
  }
});

test('long work can be cancelled; a tree too large to replay is solved; one past the limit is refused', async ({
  page,
}) => {
  await openPlayground(page, 'example=h&step=99');
  const before = await labels(page);
  // The worker is held back, so that the test does not depend on how fast the machine is.
  await page.route(/worker.*\.js/, () => {});
  await openFile(page, pathOf(2000));
  await expect(page.getByRole('progressbar')).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  expect(await labels(page)).toBe(before);
  await page.unrouteAll({ behavior: 'ignoreErrors' });

  await openFile(page, pathOf(30_000));
  await expect(page.locator('.sentence')).toContainText('30,000 vertices, and the limit for a replay is 2,000');
  await expect(page.locator('[data-bends]')).toHaveAttribute('data-bends', '0');
  expect(String(await saved(page, 'SVG')).match(/data-vertex/g)).toHaveLength(30_000);
  await openFile(page, pathOf(100_001));
  await expect(page.getByRole('alert')).toContainText('limit of 100,000');
  await openFile(page, Buffer.alloc(21 * 2 ** 20, 'a'));
  await expect(page.getByRole('alert')).toContainText('limit of 20 MB');
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 740 } });

  test('two fingers zoom a large tree until its labels show', async ({ page, context }) => {
    await openPlayground(page, 'random=300&step=9999');
    await button(page, 'Fit').tap();
    await expect(page.locator('[data-vertex]')).toHaveCount(300);
    expect(await page.locator('.label').count()).toBeLessThan(5);
    await page.locator('.stage').scrollIntoViewIfNeeded();
    const { x, y, width, height } = await page.locator('.stage').boundingBox();
    const devtools = await context.newCDPSession(page);
    const fingers = (gap) => [-1, 1].map((side, id) => ({ id, x: x + width / 2 + side * gap, y: y + height / 2 }));
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(20) });
    for (let gap = 30; gap <= 140; gap += 10)
      await devtools.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(gap) });
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect.poll(() => page.locator('.label').count()).toBeGreaterThan(15);
  });

  test('the player and the editor work by touch', async ({ page }) => {
    await openPlayground(page, 'example=h&step=0');
    await button(page, 'Next').tap();
    await expectLabels(page, 'uv');
    await button(page, 'Edit').tap();
    await expectLabels(page, 'abcduv');
    await vertex(page, 'a').tap();
    await page
      .getByRole('button', { name: /Add a leaf to a/ })
      .first()
      .tap();
    await expectLabels(page, 'abcdeuv');
  });
});

test('a path of 2,000 vertices is replayed in the worker, although Balance recurses that deep', async ({ page }) => {
  await openPlayground(page, '', 'source');
  await openFile(page, pathOf(2000));
  await expect(page.getByText('Read as an edge list: 2000 vertices.')).toBeVisible();
  await expect(page.locator('[data-bends]')).toHaveAttribute('data-bends', '0');
  await expect(page.locator('[data-vertex]')).toHaveCount(2000);
});
