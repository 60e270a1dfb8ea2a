import { lessonRoutes } from '#test/support/pages.ts';
import { weigh } from '#test/support/weight.ts';
import { withBrowser } from './frames.js';
import { printTable } from './report.js';

export function measure() {
  return withBrowser(async (open) => {
    const rows = [];
    for (const route of lessonRoutes()) {
      const phone = await open((page) => weigh(page, route), { width: 360, height: 740 });
      await open(async (page) => {
        const { total, page: markup, script, fonts, shift } = await weigh(page, route);
        rows.push({
          lesson: route.split('/')[1],
          'in all, kB': total.toFixed(0),
          'page and styles': markup.toFixed(0),
          script: script.toFixed(0),
          fonts: fonts.toFixed(0),
          'layout shift: laptop, phone': `${shift.toFixed(3)}, ${phone.shift.toFixed(3)}`,
        });
      });
    }
    printTable('Weight of each lesson', rows);
  });
}
