import type { AstroIntegration } from 'astro';
import { build } from 'esbuild';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeServiceWorker } from './offline';
import { singleFile } from './single-file';

/** What a build makes besides the pages: the one-file player, the service worker and the command. */
export function finishing(): AstroIntegration {
  return {
    name: 'finishing',
    hooks: {
      'astro:config:setup'({ addClientDirective }) {
        addClientDirective({ name: 'near', entrypoint: './src/site/near.ts' });
      },
      async 'astro:build:done'({ dir }) {
        const site = fileURLToPath(dir);
        await writeFile(join(site, 'fewest-bends.html'), await singleFile());
        await writeServiceWorker(site);
        await build({
          entryPoints: ['src/cli/main.ts'],
          outfile: 'build/cli.js',
          bundle: true,
          platform: 'node',
          format: 'esm',
          target: 'node20',
          mainFields: ['browser', 'module', 'main'],
        });
      },
    },
  };
}
