import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** Writes an id of the whole build into every page, and a service worker that caches only pages with that id. */
export async function writeServiceWorker(site: string): Promise<void> {
  const paths = (await readdir(site, { recursive: true }))
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\.(html|css|js|svg|woff2|txt)$/.test(path))
    .sort();
  const hash = createHash('sha256');
  for (const path of paths) hash.update(path).update(await readFile(join(site, path)));
  const id = hash.digest('hex').slice(0, 16);

  for (const path of paths.filter((name) => name.endsWith('.html'))) {
    const html = await readFile(join(site, path), 'utf8');
    if (!html.includes('<title>')) throw new Error(`${path} has no title to put the release's id beside.`);
    await writeFile(join(site, path), html.replace('<title>', `<meta name="release" content="${id}"><title>`));
  }
  const files = paths.map((path) => path.replace(/(^|\/)index\.html$/, '$1'));
  await build({
    entryPoints: ['src/site/service-worker.ts'],
    outfile: join(site, 'sw.js'),
    bundle: true,
    minify: true,
    define: { RELEASE: JSON.stringify({ id, files }) },
  });
}
