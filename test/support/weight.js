import { gzipSync } from 'node:zlib';
import { scrollThrough } from './pages.js';

/** Gzipped bytes of all script that a page has loaded so far, each file on its own, inline scripts included. */
export async function scriptLoaded(page) {
  const scripts = await page.evaluate(async () => {
    const addresses = new Set(
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .filter((name) => name.endsWith('.js')),
    );
    const inline = [...document.querySelectorAll('script:not([src])')].map(({ text }) => text).join('');
    return [inline, ...(await Promise.all([...addresses].map(async (address) => (await fetch(address)).text())))];
  });
  return scripts.reduce((sum, script) => sum + gzipSync(script).length, 0);
}

/** Opens a page and reads it to its end. Gives its script in kB, its layout shift and the fonts that it fetched. */
export async function weigh(page, address) {
  await page.addInitScript(() => {
    window.shifted = 0;
    performance.setResourceTimingBufferSize(2000);
    new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (window.shifted += value))).observe({
      type: 'layout-shift',
      buffered: true,
    });
  });
  await page.goto(address);
  await scrollThrough(page);
  await page.waitForLoadState('networkidle');
  const { shift, fonts } = await page.evaluate(() => ({
    shift: window.shifted,
    fonts: performance
      .getEntriesByType('resource')
      .filter(({ name }) => /\.(woff2?|ttf)$/.test(name))
      .map(({ name, decodedBodySize }) => ({ name, bytes: decodedBodySize })),
  }));
  return { script: (await scriptLoaded(page)) / 1000, shift, fonts };
}
