import { createReadStream } from 'node:fs';
import { FORMATS } from '#core/formats/format';
import { readTree } from '#core/formats/read';
import type { Setup } from '#core/grid/run';
import { exampleNamed } from '#core/jobs/setup';
import { checkByteCount } from '#core/tree/limits';
import { Refusal } from '#core/tree/refusal';
import type { Tree } from '#core/tree/tree';
import type { FileInput, Input } from './options';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

async function readBytes(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      size += chunk.length;
      checkByteCount(size);
      chunks.push(chunk);
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw error instanceof Refusal ? error : new Refusal('empty', `Cannot read ${file}: ${REASONS[code] ?? message}.`);
  }
  return Buffer.concat(chunks);
}

export async function setupOf(input: Input, tell: (note: string) => void): Promise<Setup> {
  return 'example' in input ? exampleNamed(input.example) : { tree: await readFile(readTree, input, tell) };
}

/** The tree or the graph in a file. */
export async function readFile(read: typeof readTree, input: FileInput, tell: (note: string) => void): Promise<Tree> {
  const choose = (formats: readonly string[]): string[] =>
    formats.length > 0 ? [`Choose with ${formats.map((name) => `--from ${name}`).join(' or ')}.`] : [];
  const { tree, format, notes, rivals } = await read(await readBytes(input.file), input.from).catch((error) => {
    throw error instanceof Refusal
      ? new Refusal(error.cause, [error.message, ...choose(error.formats)].join(' '))
      : error;
  });
  tell([`Read as ${FORMATS[format].title}.`, ...notes, ...choose(rivals)].join(' '));
  return tree;
}
