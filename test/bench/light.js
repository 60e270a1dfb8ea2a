import { lessonRoutes } from '#test/support/pages.js';
import { scriptLoaded, weigh } from '#test/support/weight.js';
import { withBrowser } from './frames.js';
import { printTable } from './report.js';

export function measure() {
  return withBrowser(async (open) => {
    const rows = [];
    for (const route of lessonRoutes()) {
      const phone = await open((page) => weigh(page, route), { width: 360, height: 740 });
      await open(async (page) => {
        const { script, shift, fonts } = await weigh(page, route);
        await page.locator('astro-island .stage').first().dispatchEvent('pointerdown');
        await page.waitForTimeout(500);
        rows.push({
          lesson: route.split('/')[1],
          'script, kB': script.toFixed(1),
          'with motion': ((await scriptLoaded(page)) / 1000).toFixed(1),
          'layout shift: laptop, phone': `${shift.toFixed(3)}, ${phone.shift.toFixed(3)}`,
          'fonts: files, kB': `${fonts.length}, ${(fonts.reduce((sum, { bytes }) => sum + bytes, 0) / 1000).toFixed(0)}`,
        });
      });
    }
    printTable('Weight of each lesson', rows);
  });
}
