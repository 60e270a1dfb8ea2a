import type { Page, Response } from '@playwright/test';
import { gzipSync } from 'node:zlib';
import { scrollThrough } from './pages.ts';

type Kind = 'page' | 'script' | 'fonts';

/** All sizes are in kB. */
interface Weight extends Readonly<Record<Kind, number>> {
  readonly total: number;
  readonly shift: number;
  readonly files: readonly { name: string | undefined; kind: Kind; kB: number }[];
}

/** The page adds up its layout shifts here. */
declare const window: { shifted: number };

const KINDS: Readonly<Record<string, Kind>> = {
  document: 'page',
  stylesheet: 'page',
  image: 'page',
  script: 'script',
  font: 'fonts',
};

/** Makes a figure move, as a reader would: the code for motion is fetched when a control first takes the focus. */
async function moveAFigure(page: Page): Promise<void> {
  await page.locator('.figure .panel button:enabled:visible').first().focus();
  await page.waitForFunction(() =>
    performance.getEntriesByType('resource').some(({ name }) => /\/timeline\./.test(name)),
  );
}

/**
 * Opens a lesson, reads it to its end, answers its questions and moves a figure. Gives the layout shift while reading,
 * and all that was fetched in kB: gzipped file by file, and fonts as they are.
 */
export async function weigh(page: Page, address: string): Promise<Weight> {
  const weighNow = await startWeighing(page);
  await page.goto(address);
  await scrollThrough(page);
  return weighNow();
}

/** Starts to note what a page fetches. Once the lesson has been read, the function returned does the rest of `weigh`. */
export async function startWeighing(page: Page): Promise<() => Promise<Weight>> {
  await page.addInitScript(() => {
    window.shifted = 0;
    new PerformanceObserver((list) => {
      for (const shift of list.getEntries()) window.shifted += shift.toJSON().value;
    }).observe({
      type: 'layout-shift',
      buffered: true,
    });
  });
  const responses = new Map<string, Response>();
  page.on('response', (response) => responses.set(response.url(), responses.get(response.url()) ?? response));
  return () => finishWeighing(page, responses);
}

async function finishWeighing(page: Page, responses: ReadonlyMap<string, Response>): Promise<Weight> {
  await page.waitForLoadState('networkidle');
  const shift = await page.evaluate(() => window.shifted);
  await page
    .locator('.ask > [data-right], summary')
    .evaluateAll((all: HTMLElement[]) => all.forEach((one) => one.click()));
  await moveAFigure(page);
  await page.evaluate(() => document.fonts.ready);
  await page.waitForTimeout(400);

  const files = await Promise.all(
    [...responses.values()].map(async (response) => {
      const kind = KINDS[response.request().resourceType()] ?? 'page';
      const body = await response.body();
      return {
        name: response.url().split('/').at(-1),
        kind,
        kB: (kind === 'fonts' ? body : gzipSync(body)).length / 1000,
      };
    }),
  );
  const sum = (kind?: Kind): number =>
    files.reduce((total, file) => total + (kind && file.kind !== kind ? 0 : file.kB), 0);
  return { total: sum(), page: sum('page'), script: sum('script'), fonts: sum('fonts'), shift, files };
}
