import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Each folder of src/ may import only from those before it.
const PURE = ['tree', 'bends', 'paths', 'grid', 'formats', 'scene', 'exercises', 'jobs'];
const FLOW = [...PURE, 'stage', 'widgets', 'site', 'pages', 'cli', 'build'];
const NODE_ONLY = ['cli', 'build'];

// What browsers, workers and Node all have stays usable in the pure folders.
const SHARED = new Set(
  Object.keys(globals['shared-node-browser']).filter((name) => !/Storage|navigator|fetch/.test(name)),
);
const HOST_GLOBALS = Object.keys({ ...globals.browser, ...globals.node }).filter((name) => !SHARED.has(name));

function flowRule(folder, index) {
  const isPure = PURE.includes(folder);
  const later = FLOW.slice(index + 1);
  const banned = [
    later.length > 0 && {
      regex: `^(\\.\\./)+(${later.join('|')})/`,
      message: `src/${folder} may import only from the folders before it.`,
    },
    isPure && { regex: '^(svelte|gsap|astro)', message: 'The pure folders know nothing of the page.' },
    !NODE_ONLY.includes(folder) && { regex: '^node:', message: 'Only the command and the build run in Node alone.' },
  ].filter(Boolean);
  // no-restricted-imports does not see import().
  const dynamic = banned.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2F')}/]`,
    message,
  }));
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: banned }],
      'no-restricted-syntax': ['error', ...dynamic],
      'no-restricted-globals': isPure ? ['error', ...HOST_GLOBALS] : 'off',
    },
  };
}

export default defineConfig(
  globalIgnores(['dist/', 'build/', '.astro/', 'test-results/']),
  js.configs.recommended,
  typescript.configs.strict,
  svelte.configs.recommended,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  {
    files: ['{src,content}/**/*.{ts,svelte}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true, allowIIFEs: true }],
    },
  },
  FLOW.map(flowRule).map((rule) => ({ ...rule, files: rule.files.map((folder) => `${folder}/*.{ts,svelte,astro}`) })),
);
