import type { AstroIntegration } from 'astro';
import { build } from 'esbuild';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { generateSW } from 'workbox-build';
import { singleFile } from './single-file';

/** Lists every file with a hash of its content, so a release is cached whole and takes over only once it is complete. */
async function writeServiceWorker(site: string): Promise<void> {
  const { warnings } = await generateSW({
    swDest: join(site, 'sw.js'),
    globDirectory: site,
    globPatterns: ['**/*.{html,css,js,svg,woff2}'],
    dontCacheBustURLsMatching: /^_astro\//,
    ignoreURLParametersMatching: [/.*/],
    inlineWorkboxRuntime: true,
    cleanupOutdatedCaches: true,
    clientsClaim: true,
    sourcemap: false,
    mode: 'production',
  });
  if (warnings.length > 0) throw new Error(`The site would not work offline: ${warnings.join(' ')}`);
}

/** What a build makes besides the pages: the one-file player, the service worker and the command. */
export function finishing(): AstroIntegration {
  return {
    name: 'finishing',
    hooks: {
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
