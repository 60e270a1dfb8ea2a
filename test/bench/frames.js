import { chromium } from '@playwright/test';
import { launchOptions } from '#test/support/browser.ts';
import { startSite } from '#test/support/site.ts';

/** Runs `work` with the built site served and a way to open fresh pages, each with its DevTools session. */
export async function withBrowser(work) {
  const site = await startSite();
  const browser = await chromium.launch(await launchOptions());
  const open = async (use, viewport = { width: 1280, height: 720 }) => {
    const page = await browser.newPage({ baseURL: site.url, viewport, serviceWorkers: 'block' });
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable');
    return use(page, devtools).finally(() => page.close());
  };
  try {
    console.log(`\nChromium ${browser.version()}, headless, software rendering`);
    await work(open);
  } finally {
    await browser.close();
    await site.stop();
  }
}

export async function metric(devtools, name) {
  return (await devtools.send('Performance.getMetrics')).metrics.find((each) => each.name === name).value;
}

/** Main-thread time for each frame, and the frame rate, while `moves` runs in the page. It returns its frames' times. */
export async function timeFrames(page, devtools, moves, argument) {
  const before = await metric(devtools, 'TaskDuration');
  const gaps = await page.evaluate(moves, argument);
  const busy = 1000 * ((await metric(devtools, 'TaskDuration')) - before);
  return {
    ms: busy / gaps.length,
    fps: (1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap, 0),
    frames: gaps.length,
  };
}

/** In the page: presses the buttons in turn, each once all is at rest, and gives the time of every frame between. */
export async function pressAndWatch({ within, names }) {
  const gaps = [];
  const root = document.querySelector(within);
  const stages = [...root.querySelectorAll('.stage')];
  for (const name of names) {
    const target =
      [...root.querySelectorAll('button')].find((each) => each.textContent.trim() === name) ?? root.querySelector(name);
    target.dispatchEvent(new MouseEvent('click', { bubbles: true }));
    let last = await new Promise(requestAnimationFrame);
    while (document.querySelector('.working')) last = await new Promise(requestAnimationFrame);
    while (stages.some((stage) => stage.hasAttribute('data-moving'))) {
      const now = await new Promise(requestAnimationFrame);
      gaps.push(now - last);
      last = now;
    }
  }
  return gaps;
}
