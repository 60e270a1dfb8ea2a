// Everything that needs a second build. The tests share the checkout's build folders, so they run in turn.
import { test as base } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { brokenLinks } from '#test/support/pages.js';
import { startSite } from '#test/support/site.js';
import { button, cached, expect, openFigure, slider, test } from './fixtures.js';

test.describe.configure({ mode: 'default', timeout: 400_000 });

function buildInto(folder, ...args) {
  execFileSync('astro', ['build', '--silent', '--outDir', folder, ...args], {
    shell: process.platform === 'win32',
  });
}

test('the site works under a base path', async ({ page }) => {
  const [folder, basePath] = ['build/under-base', '/courses/graphs/'];
  buildInto(folder, '--base', basePath);
  const site = await startSite(folder, basePath);
  try {
    expect(brokenLinks(folder, basePath)).toEqual([]);
    await page.goto(`${site.url}lessons/the-algorithm/?step=6#figure-3`);
    const figure = await openFigure(page, 'figure-3');
    await button(figure, 'Next').dblclick();
    await expect(slider(figure)).toHaveValue('7');
    await page.goto(`${site.url}playground/#random=300&step=5`);
    await expect(slider(page)).toHaveValue('5');
  } finally {
    await site.stop();
    rmSync(folder, { recursive: true });
  }
});

// These hosts misbehave on purpose, so errors in the console are no fault here.
base.describe('from one release to the next', () => {
  base.use({ serviceWorkers: 'allow' });
  const NEXT = 'build/next-release';
  let old, next, host;

  base.beforeAll(async () => {
    base.setTimeout(400_000);
    buildInto(NEXT, '--config', 'test/browser/next-release.config.mjs');
    [old, next] = [await startSite(), await startSite(NEXT)];
  });
  base.afterAll(async () => {
    await Promise.all([old.stop(), next.stop()]);
    rmSync(NEXT, { recursive: true });
  });

  /** One address in front of both builds. `host.pick` chooses the build for a path, and `host.status` its status. */
  base.beforeEach(async () => {
    host = { pick: () => old, status: (_, status) => status };
    host.server = createServer(async ({ url }, response) => {
      const { pathname } = new URL(url, old.url);
      const answer = await fetch(host.pick(pathname).url + pathname.slice(1));
      const headers = { 'content-type': answer.headers.get('content-type'), 'cache-control': 'no-store' };
      response.writeHead(host.status(pathname, answer.status), headers).end(await answer.bytes());
    });
    await new Promise((resolve) => host.server.listen(0, '127.0.0.1', resolve));
    host.url = `http://127.0.0.1:${host.server.address().port}/`;
    host.stop = () => host.server.close().closeAllConnections();
  });
  base.afterEach(() => host.stop());

  async function visit(page, route) {
    await page.goto(host.url + route);
    await cached(page);
  }

  /** Has the browser look for a release, and says whether it could install it. */
  const update = (page) =>
    page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      while (installing?.state === 'installing') await new Promise((resolve) => (installing.onstatechange = resolve));
      return installing?.state !== 'redundant';
    });
  const releasesKept = (page) => page.evaluate(async () => (await caches.keys()).length);

  base('a new release replaces the cached one, and leaves none of it behind', async ({ page }) => {
    await visit(page, 'credits/');
    host.pick = () => next;
    expect(await update(page)).toBe(true);
    await expect(page.locator('h1')).toHaveText('Credits');
    await page.reload();
    await expect(page.locator('h1')).toHaveText('New credits');
    await expect.poll(() => releasesKept(page)).toBe(1);
  });

  base('a tab of the old release keeps its scripts while another tab has the new one', async ({ page, context }) => {
    await visit(page, 'playground/');
    const [script] = readFileSync('dist/sw.js', 'utf8').match(/_astro\/present\.[^"]*\.js/);
    expect(existsSync(`${NEXT}/${script}`)).toBe(false);
    host.pick = () => next;
    const other = await context.newPage();
    await visit(other, 'credits/');
    await update(other);
    await visit(other, 'credits/');
    await expect(other.locator('h1')).toHaveText('New credits');

    await button(page, 'Present').click();
    await expect(button(page, 'Leave')).toBeVisible();
    expect(await releasesKept(page)).toBe(2);
  });

  base('old pages from a cache on the way hold an update back, and do not break the site', async ({ page }) => {
    await visit(page, 'credits/');
    host.pick = (path) => (path.endsWith('/') ? old : next);
    expect(await update(page)).toBe(false);
    await visit(page, 'playground/#example=paper&step=5');
    await expect(slider(page)).toHaveValue('5');

    host.pick = () => next;
    await expect.poll(() => update(page)).toBe(true);
    await visit(page, 'credits/');
    await expect(page.locator('h1')).toHaveText('New credits');
  });

  base('a host that gives 404.html the status 404 still allows use offline', async ({ page }) => {
    host.status = (path, status) => (path === '/404.html' ? 404 : status);
    await visit(page, 'credits/');
    host.stop();
    await page.goto(`${host.url}notation/`);
    await expect(page.locator('h1')).toHaveText('Notation');
    await page.goto(`${host.url}no-such-page/`);
    await expect(page.locator('h1')).toHaveText('One bend too many');
  });
});
