import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['src/core/tree/x.ts', "export * from '#core/bends/model';", ['no-restricted-imports']],
  ['src/core/tree/x.ts', "export * from '../bends/model';", ['no-restricted-imports']],
  ['src/core/tree/x.ts', "export * from '#content/notation/index';", ['no-restricted-imports']],
  ['src/core/scene/run/x.ts', "export const late = import('#ui/stage/painter');", ['no-restricted-syntax']],
  ['src/core/grid/x.ts', "export * from 'svelte';", ['no-restricted-imports']],
  ['src/core/formats/x.ts', "export * from 'node:fs';", ['no-restricted-imports']],
  ['src/core/examples/x.ts', 'export const title = document.title;', ['no-restricted-globals']],
  ['src/ui/stage/x.ts', "export * from '#content/notation/index';", ['no-restricted-imports']],
  ['src/ui/stage/x.ts', "export * from '#core/scene/scene';\nexport const title = document.title;", []],
  ['content/notation/x.ts', 'export const title = document.title;', ['no-restricted-globals']],
  ['content/lessons/a/x.ts', "export * from '#site/address';", ['no-restricted-imports']],
  ['content/lessons/a/x.ts', "export * from '#content/lessons/balance/facts';", ['no-restricted-imports']],
  ['src/site/x.ts', "export * from '#content/notation/index';", []],
])('the linter judges %s holding %s', async (filePath, code, rules) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(rules);
});
