import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** The folders of the packages that these source files belong to. */
function packagesOf(files: Iterable<string>): string[] {
  const folders = [...files].flatMap(
    (file) => /node_modules\/(?!.*node_modules\/)(@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/'))?.[0] ?? [],
  );
  return [...new Set(folders)].sort();
}

/** A package's licence file, or else the banner of its main script, which is all that GSAP has. */
async function licenceOf(folder: string, main: string): Promise<string> {
  const file = (await readdir(folder)).find((name) => /^licen[cs]e/i.test(name));
  if (file) return readFile(join(folder, file), 'utf8');
  const banner = /\/\*![^]*?\*\//.exec(await readFile(join(folder, main), 'utf8'))?.[0];
  if (!banner) throw new Error(`No licence was found for ${folder}, which is part of the build.`);
  return banner;
}

/** The licence of every package that has one of these files in it. */
export async function noticesFor(files: Iterable<string>): Promise<string> {
  const sections = await Promise.all(
    packagesOf(files).map(async (folder) => {
      const { name, version, main } = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8'));
      return `${name} ${version}\n\n${(await licenceOf(folder, main)).trim()}\n`;
    }),
  );
  return ['Fewest Bends includes the following work of others, each under its own licence.\n', ...sections].join(
    `\n${'-'.repeat(78)}\n`,
  );
}
