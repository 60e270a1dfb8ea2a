import { strToU8, zipSync } from 'fflate';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { problemsFor, readAssignment } from '#core/homework/assignment';
import { writeHandIn } from '#core/homework/hand-in';
import { workWith } from '#test/support/student.ts';
import { button, expect, test } from './fixtures.js';
import { asFile, downloaded } from './homework.js';

const LINK = 'title=Week%201&set=count.1.2&tries=3&hints=1&seed=1&v=2';

async function handIn(student, mark) {
  const assignment = readAssignment(LINK);
  const work = (await problemsFor(assignment, student)).map((set, i) => workWith(assignment, set, 1, i < mark));
  return strToU8(writeHandIn(assignment, student, work));
}

const moodleFiles = async () => ({
  'Zoë Müller_7301_assignsubmission_file/zoe.hand-in.json': await handIn('zoe', 2),
  'Bo Ek_7302_assignsubmission_file/007123.hand-in.json': await handIn('007123', 1),
  'Cy Ng_7303_assignsubmission_file/cy.hand-in.json': await handIn('Cy', 0),
});

test('Moodle’s ZIP is marked although the page has another link, and the gradebook comes back filled', async ({
  page,
}) => {
  await page.goto(`teach/marking/#${LINK.replace('seed=1', 'seed=2')}`);
  await page.getByLabel(/Drop the class/).setInputFiles(asFile('Course-Week 1-88.zip', zipSync(await moodleFiles())));
  await expect(page.getByText('3 files answer another assignment')).toBeVisible();
  await button(page, 'Mark that assignment').click();
  await expect(page.getByRole('row', { name: /^zoe Zoë Müller 2/ })).toBeVisible();
  await expect(page).toHaveURL(`teach/marking/#${LINK}`);

  const gradebook = (zoe, bo) =>
    `Vorname;Nachname;ID-Nummer;"Aufgabe: Week 1 (Punkte)"\r\nZoë;Müller;007122;${zoe}\r\nBo;Ek;007123;${bo}\r\nDi;Fox;007124;-\r\n`;
  await page
    .getByLabel(/Export your gradebook/)
    .setInputFiles(asFile('grades.csv', Buffer.from(gradebook('-', '-'), 'latin1')));
  await expect(page.getByLabel('Students who could not be matched')).toContainText('Cy Ng');
  await expect(page.getByText(/left as they were/)).toContainText('Di Fox');
  expect((await downloaded(page, 'Save the gradebook')).toString('latin1')).toBe(gradebook(2, 1));
});

test('an unpacked folder is marked with no link at all', async ({ page }, testInfo) => {
  for (const [name, bytes] of Object.entries({ ...(await moodleFiles()), '.DS_Store': 'x' })) {
    const path = testInfo.outputPath('unpacked', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, bytes);
  }
  await page.goto('teach/marking/');
  await expect(page.getByLabel(/its folder/)).toBeEnabled();
  await page.getByLabel(/its folder/).setInputFiles(testInfo.outputPath('unpacked'));
  await expect(page.getByText('3 students marked, and 0 files set aside.')).toBeVisible();
  await expect(page.getByRole('row', { name: /^007123 Bo Ek 1/ })).toBeVisible();
});
