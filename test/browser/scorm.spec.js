import { unzipSync } from 'fflate';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { moodle, openEdx } from '#test/support/course-systems.ts';
import { startSite } from '#test/support/site.ts';
import { button, expect, test as base } from './fixtures.js';
import { answerCount, downloaded, heading, setAssignment, straighten } from './homework.js';

const DEEP = 'courses/7/files/a-b/content';

/** A course page that shows the saved package two frames down. `launch` takes the script that makes its run-time. */
const test = base.extend({
  course: async ({ page }, use, testInfo) => {
    const link = await setAssignment(page);
    const root = testInfo.outputPath();
    mkdirSync(join(root, DEEP), { recursive: true });
    for (const [name, bytes] of Object.entries(unzipSync(await downloaded(page, 'Save for SCORM'))))
      writeFileSync(join(root, DEEP, name), bytes);
    copyFileSync('node_modules/scorm-again/dist/scorm12.min.js', join(root, 'scorm12.js'));
    writeFileSync(
      join(root, 'index.html'),
      '<!doctype html><link rel="icon" href="data:,"><title>A course</title><script src="scorm12.js"></script>',
    );
    writeFileSync(
      join(root, 'player.html'),
      `<!doctype html><iframe src="${DEEP}/index.html" width="1000" height="900"></iframe>`,
    );
    const site = await startSite(root);
    await page.goto('about:blank');
    const asked = new Set();
    page.on('request', (request) => request.url().startsWith('http') && asked.add(request.url().replace(site.url, '')));

    async function launch(script) {
      await page.goto(site.url);
      await page.evaluate(
        `${script}; document.body.innerHTML = '<iframe src="player.html" width="1100" height="1000"></iframe>'`,
      );
      return page.frameLocator('iframe').frameLocator('iframe');
    }
    const leave = () =>
      page.evaluate(
        () =>
          new Promise((resolve) =>
            Object.assign(document.querySelector('iframe'), { onload: () => resolve(), src: 'about:blank' }),
          ),
      );
    await use({ link, launch, leave, asked });
    await site.stop();
  },
});

const standIn = (system, server, options = {}) =>
  `window.server = ${JSON.stringify(server)}; window.API = (${system})(window.server, ${JSON.stringify(options)})`;

test('under scorm-again, the package reports its score, resumes, and asks no host for anything', async ({
  page,
  course,
}) => {
  const launch = (suspend_data) =>
    course.launch(`window.API = new Scorm12API({ autocommit: false });
      API.loadFromJSON(${JSON.stringify({ cmi: { core: { student_id: 'u42' }, suspend_data } })})`);
  async function leave() {
    await course.leave();
    return page.evaluate(() => {
      const { core, suspend_data } = window.API.renderCMIToJSONObject().cmi;
      localStorage.clear();
      return {
        result: [core.score.raw, core.lesson_status, core.exit, window.API.isTerminated(), window.API.lastErrorCode],
        suspend_data,
      };
    });
  }
  await answerCount(await launch(''), course.link, 'u42');
  const halfway = await leave();
  expect(halfway.result).toEqual(['50', 'incomplete', 'suspend', true, '0']);
  const frame = await launch(halfway.suspend_data);
  await expect(heading(frame)).toContainText('2. Untangle');
  await straighten(frame);
  await button(frame, 'Finish').click();
  await button(frame, 'Send it again').click();
  await expect(frame.getByText(/score of 100% has been sent/)).toBeVisible();
  expect((await leave()).result).toEqual(['100', 'completed', 'suspend', true, '0']);
  expect([...course.asked]).toEqual(['', 'scorm12.js', 'player.html', `${DEEP}/index.html`]);
});

test('in Open edX, a number is an id, and unfinished work is handed in after a warning', async ({ page, course }) => {
  const frame = await course.launch(standIn(openEdx, { values: {} }));
  await expect(heading(frame)).toContainText('1. Count');
  expect(await page.evaluate('server')).toEqual({ values: {} });
  await answerCount(frame, course.link, '42');
  await button(frame, 'Finish').click();
  await expect(frame.getByText(/each\s+open problem counts as wrong/)).toBeVisible();
  expect(await page.evaluate('server.grade')).toBeUndefined();
  await button(frame, 'Hand in unfinished work').click();
  expect(await page.evaluate('server.grade')).toBe('50');
});

test('in Moodle, a failed save is shown and sent again, stale data loses nothing, and a review writes nothing', async ({
  page,
  course,
}) => {
  await answerCount(await course.launch(standIn(moodle, { values: {} })), course.link, 'u42');
  const frame = await course.launch(
    standIn(moodle, { ...(await page.evaluate('server')), isDown: true }, { handed: {} }),
  );
  await straighten(frame);
  await button(frame, 'Finish').click();
  await expect(frame.getByText('Your score is 100%, but it has not been saved yet.')).toBeVisible();
  await page.evaluate('server.isDown = false');
  await button(frame, 'Send them again').click();
  await expect(frame.getByRole('alert')).toHaveCount(0);
  expect(await page.evaluate('server.values')).toMatchObject({
    'cmi.core.score.raw': '100',
    'cmi.core.lesson_status': 'completed',
  });

  const values = { 'cmi.core.score.raw': '100', 'cmi.core.lesson_status': 'completed' };
  const review = await course.launch(standIn(moodle, { values }, { mode: 'review' }));
  await answerCount(review, course.link, 'u42', 1);
  await expect(review.getByText(/for a look only/)).toBeVisible();
  await course.leave();
  expect(await page.evaluate('server.values')).toEqual(values);
});
