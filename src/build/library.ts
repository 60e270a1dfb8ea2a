import { generateDtsBundle } from 'dts-bundle-generator';
import { build } from 'esbuild';
import { writeFile } from 'node:fs/promises';

const ENTRY = 'src/library/index.ts';

/** Writes the library as one module with its types. Gives the files that went into it. */
export async function writeLibrary(): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: [ENTRY],
    outfile: 'build/library.js',
    bundle: true,
    format: 'esm',
    platform: 'neutral',
    target: 'es2023',
    mainFields: ['module', 'main'],
    metafile: true,
  });
  const [declarations] = generateDtsBundle([
    { filePath: ENTRY, output: { noBanner: true, exportReferencedTypes: false } },
  ]);
  await writeFile('build/library.d.ts', declarations);
  return Object.keys(metafile.inputs);
}
