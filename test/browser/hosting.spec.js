// The site on other hosts: under a base path, which needs a build of its own, and from one release to the next.
import { test as base } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { writeServiceWorker } from '#build/offline';
import { brokenLinks } from '#test/support/pages.ts';
import { startSite } from '#test/support/site.ts';
import { button, cached, expect, openFigure, slider, test } from './fixtures.js';

test.describe.configure({ mode: 'default', timeout: 400_000 });

/** The site as a later release might have it: the presenter's script has a new name, and two pages differ. */
async function makeNextRelease(folder) {
  cpSync('dist', folder, { recursive: true });
  const oldName = basename(presenterOf('dist'));
  const newName = oldName.replace('.js', '-next.js');
  renameSync(`${folder}/_astro/${oldName}`, `${folder}/_astro/${newName}`);
  for (const path of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.html'))) {
    const html = readFileSync(`${folder}/${path}`, 'utf8').replace(/<meta name="release"[^>]*>/, '');
    writeFileSync(
      `${folder}/${path}`,
      html.replace('>Credits</h1>', '>New credits</h1>').replace('<title>Playground', '<title>New playground'),
    );
  }
  await writeServiceWorker(folder);
}

const presenterOf = (folder) => readFileSync(`${folder}/sw.js`, 'utf8').match(/_astro\/present\.[^"]*\.js/)[0];

test('the site works under a base path', async ({ page }) => {
  const folder = 'build/under-base';
  const basePath = '/courses/graphs/';
  execFileSync('astro', ['build', '--silent', '--outDir', folder, '--base', basePath], {
    shell: process.platform === 'win32',
  });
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
    await makeNextRelease(NEXT);
    old = await startSite();
    next = await startSite(NEXT);
  });
  base.afterAll(async () => {
    await Promise.all([old.stop(), next.stop()]);
    rmSync(NEXT, { recursive: true });
  });

  /** One address in front of both builds. `host.pick` chooses the build for a path, and `host.status` its status. */
  base.beforeEach(async () => {
    host = { asked: [], pick: () => old, status: (_, status) => status };
    host.server = createServer(async ({ url }, response) => {
      const { pathname } = new URL(url, old.url);
      host.asked.push(pathname);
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

  /** Has the browser look for a release, and install it. */
  const update = (page) =>
    page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      const nextState = () => new Promise((resolve) => installing.addEventListener('statechange', resolve));
      while (installing?.state === 'installing') await nextState();
      // A navigation would restart the old worker just as it stops, and Playwright can leave a restarted worker paused.
      if (installing?.state === 'installed')
        await Promise.race([nextState(), new Promise((resolve) => setTimeout(resolve, 3000))]);
    });
  const isKept = (page, path) =>
    page.evaluate(async (wanted) => (await caches.match(`/${wanted}`)) !== undefined, path);

  base('a new release fetches only what has changed, and leaves nothing behind', async ({ page }) => {
    await visit(page, 'credits/');

    host.pick = () => next;
    host.asked = [];
    await update(page);
    await expect(page.locator('h1')).toHaveText('Credits');
    await page.reload();
    await expect(page.locator('h1')).toHaveText('New credits');
    await expect.poll(() => isKept(page, presenterOf('dist'))).toBe(false);
    expect(await isKept(page, presenterOf(NEXT))).toBe(true);

    const contentOf = (folder, path) => {
      const file = `${folder}${path.replace(/\/$/, '/index.html')}`;
      return existsSync(file) ? readFileSync(file, 'latin1') : undefined;
    };
    const files = host.asked.filter((path) => path !== '/sw.js');
    expect(files).toContain('/credits/');
    expect(files.filter((path) => contentOf('dist', path) === contentOf(NEXT, path))).toEqual([]);
  });

  base('a tab of the old release keeps its scripts while another tab has the new one', async ({ page, context }) => {
    await visit(page, 'playground/');
    const script = presenterOf('dist');
    expect(existsSync(`${NEXT}/${script}`)).toBe(false);
    host.pick = () => next;
    const other = await context.newPage();
    await visit(other, 'credits/');
    await update(other);
    await visit(other, 'credits/');
    await expect(other.locator('h1')).toHaveText('New credits');

    await button(page, 'Present').click();
    await expect(button(page, 'Leave')).toBeVisible();
    expect(await isKept(page, script)).toBe(true);
  });

  base('old pages from a cache on the way hold an update back, and do not break the site', async ({ page }) => {
    await visit(page, 'credits/');
    host.pick = (path) => (path.endsWith('/') ? old : next);
    await update(page);
    await visit(page, 'playground/#example=paper&step=5');
    await expect(slider(page)).toHaveValue('5');

    host.pick = () => next;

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
