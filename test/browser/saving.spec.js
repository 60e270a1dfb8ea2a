import { ALL_FORMATS, BufferSource, Input } from 'mediabunny';
import { readFile } from 'node:fs/promises';
import { button, expect, openPlayground, test } from './fixtures.js';

async function saveSteps(page, kind, from, to) {
  await page.getByLabel('From step').fill(String(from));
  await page.getByLabel('to step').fill(String(to));
  const [download] = await Promise.all([
    page.waitForEvent('download', { timeout: 90_000 }),
    button(page, kind).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

test('a range of steps is saved as a video, a GIF and a Beamer frame', async ({ page }) => {
  await openPlayground(page, 'example=paper', 'share');
  const video = await saveSteps(page, 'Video', 17, 18);
  const input = new Input({ source: new BufferSource(video.bytes), formats: ALL_FORMATS });
  expect(video.name.endsWith((await input.getFormat()).name === 'MP4' ? '.mp4' : '.webm')).toBe(true);
  expect((await input.getPrimaryVideoTrack()).displayWidth).toBe(1280);
  const seconds = await input.computeDuration();
  expect(seconds).toBeGreaterThan(6);

  const { bytes } = await saveSteps(page, 'GIF', 17, 18);
  // eslint-disable-next-line no-control-regex -- the bytes that come before each frame
  const delays = [...bytes.toString('latin1').matchAll(/!\xf9\x04.(..).\0,/gs)].map(([, delay]) =>
    Buffer.from(delay, 'latin1').readUInt16LE(),
  );
  expect(delays.length).toBeGreaterThan(10);
  expect(delays.reduce((sum, delay) => sum + delay) / 100).toBeCloseTo(seconds, 0);

  expect(String((await saveSteps(page, 'Beamer', 17, 18)).bytes).match(/\\only</g)).toHaveLength(2);
});

test('a film shows its progress and can be cancelled, and one too long says how far it can get', async ({ page }) => {
  const downloads = [];
  page.on('download', (download) => downloads.push(download));
  await openPlayground(page, 'example=paper', 'share');
  await button(page, 'GIF').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);

  await openPlayground(page, 'random=120', 'share');
  await button(page, 'Video').click();
  await expect(page.getByRole('alert')).toContainText('A film may last 3 minutes');
  expect(downloads).toEqual([]);
});
