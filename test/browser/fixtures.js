import { expect, test as base } from '@playwright/test';
import { startSite } from '#test/support/site.ts';

export { expect };

/** Serves dist/, and fails any test whose page logs an error or asks another origin for anything. */
export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await startSite();
      await use(site);
      await site.stop();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site.url),
  page: async ({ page }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on(
      'request',
      (request) => /^(http:\/\/127\.0\.0\.1:|blob:|data:|file:)/.test(request.url()) || faults.push(request.url()),
    );
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** Scrolls a lesson's figure into view and waits until it is live. */
export async function openFigure(page, id) {
  const figure = page.locator(`#${id}`);
  await figure.scrollIntoViewIfNeeded();
  await expect(figure.locator('astro-island[ssr], fieldset[disabled]')).toHaveCount(0);
  return figure;
}

export function button(scope, name) {
  return scope.getByRole('button', { name, exact: true });
}

export function vertex(scope, label) {
  return scope.locator(`[data-vertex="${label}"]`);
}

export async function atRest(scope) {
  await expect(scope.locator('[data-moving]')).toHaveCount(0);
}

/** The grid coordinates on screen once all is at rest, as `x[label]` and `y[label]`. */
export async function drawnPoints(scope) {
  await atRest(scope);
  return scope.locator('[data-vertex]').evaluateAll((groups) => {
    const axis = (part) =>
      Object.fromEntries(groups.map((g) => [g.dataset.vertex, g.transform.baseVal.getItem(0).matrix[part] / 100 + 0]));
    return { x: axis('e'), y: axis('f') };
  });
}

export function slider(scope) {
  return scope.getByRole('slider', { name: 'Step', exact: true });
}

/** Opens the playground afresh, and waits until its link has been followed. */
export async function openPlayground(page, hash = '', drawer) {
  await page.goto('about:blank');
  await page.goto(`playground/#${hash}`);
  await expect(page.locator('.opens-source')).toBeEnabled();
  if (drawer) await openDrawer(page, drawer);
}

/** Opens one of a playground's drawers from its top row: `source`, `edit` or `share`. */
export async function openDrawer(page, drawer) {
  const opener = page.locator(`.opens-${drawer}`);
  if ((await opener.getAttribute('aria-expanded')) === 'false') await opener.click();
}

/** Waits until the service worker has the whole site. */
export function cached(page) {
  return page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated', null, {
    timeout: 90_000,
  });
}

/** Opens a player's More, and gives the control of that name. */
export async function behindMore(scope, name, role = 'button') {
  if ((await button(scope, 'More').getAttribute('aria-expanded')) === 'false') await button(scope, 'More').click();
  return scope.getByRole(role, { name, exact: true });
}

export async function pressMore(scope, name) {
  await (await behindMore(scope, name)).click();
}

/** Drags a vertex along a quarter circle or two, to a side of its pivot. */
export async function dragRound(scope, label, pivot, [dx, dy], { drops = true } = {}) {
  await atRest(scope);
  const { mouse } = scope.page?.() ?? scope;
  await vertex(scope, label).scrollIntoViewIfNeeded();
  const [from, centre] = await Promise.all([label, pivot].map((name) => screenPoint(scope, name)));
  const reach = Math.hypot(from.x - centre.x, from.y - centre.y);
  await mouse.move(from.x, from.y);
  await mouse.down();
  await mouse.move(centre.x + dx * reach, centre.y + dy * reach, { steps: 6 });
  if (drops) await mouse.up();
}

export function screenPoint(scope, label) {
  return vertex(scope, label).evaluate((g) => ({ x: g.getScreenCTM().e, y: g.getScreenCTM().f }));
}

/** Swings a branch as a tap does: its first vertex, and then a side. */
export async function point(scope, label, side) {
  await vertex(scope, label).click();
  await button(scope, `Point ${label} ${side}`).click();
  await atRest(scope);
}
