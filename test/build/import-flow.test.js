import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['src/tree/x.ts', "export * from '../bends/model';", ['no-restricted-imports']],
  ['src/scene/run/x.ts', "export const late = import('../../stage/painter');", ['no-restricted-syntax']],
  ['src/grid/x.ts', "export * from 'svelte';", ['no-restricted-imports']],
  ['src/formats/x.ts', "export * from 'node:fs';", ['no-restricted-imports']],
  ['src/scene/x.ts', 'export const title = document.title;', ['no-restricted-globals']],
  ['src/stage/x.ts', "export * from '../scene/scene';\nexport const title = document.title;", []],
])('the linter judges %s holding %s', async (filePath, code, rules) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(rules);
});
