import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parse, type DefaultTreeAdapterTypes } from 'parse5';

/** The page with its own hash in its head, by which the service worker knows that the host has sent the right copy. */
function withHash(html: string, hash: string, path: string): string {
  const childNamed = (
    parent: DefaultTreeAdapterTypes.ParentNode | undefined,
    name: string,
  ): DefaultTreeAdapterTypes.Element | undefined =>
    parent?.childNodes.find((node): node is DefaultTreeAdapterTypes.Element => node.nodeName === name);
  const head = childNamed(childNamed(parse(html, { sourceCodeLocationInfo: true }), 'html'), 'head');
  const offset = childNamed(head, 'title')?.sourceCodeLocation?.startOffset;
  if (offset === undefined) throw new Error(`${path} has no title to put its hash beside.`);
  return `${html.slice(0, offset)}<meta name="release" content="${hash}">${html.slice(offset)}`;
}

/** Writes a service worker that lists every file of the site with the hash of its content. */
export async function writeServiceWorker(site: string): Promise<void> {
  const paths = (await readdir(site, { recursive: true }))
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\.(html|css|js|svg|woff2|txt)$/.test(path))
    .sort();
  const release: Record<string, string> = {};
  for (const path of paths) {
    const content = await readFile(join(site, path));
    const hash = path.startsWith('_astro/') ? '' : createHash('sha256').update(content).digest('hex').slice(0, 16);
    release[path.replace(/(^|\/)index\.html$/, '$1')] = hash;
    if (path.endsWith('.html')) await writeFile(join(site, path), withHash(String(content), hash, path));
  }
  await build({
    entryPoints: ['src/site/service-worker.ts'],
    outfile: join(site, 'sw.js'),
    bundle: true,
    minify: true,
    define: { RELEASE: JSON.stringify(release) },
  });
}
