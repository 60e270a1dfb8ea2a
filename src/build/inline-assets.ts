import type { Plugin } from 'esbuild';
import { readFile } from 'node:fs/promises';

/** Lets esbuild follow Vite's `?inline`, which imports a file as a data URL. */
export const inlineAssets: Plugin = {
  name: 'inline-assets',
  setup(build) {
    build.onResolve({ filter: /\?inline$/ }, ({ path, kind, resolveDir }) =>
      build.resolve(path.replace('?inline', ''), { kind, resolveDir }),
    );
    build.onLoad({ filter: /\.woff$/ }, async ({ path }) => ({ contents: await readFile(path), loader: 'dataurl' }));
  },
};
