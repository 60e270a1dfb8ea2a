#!/usr/bin/env node
import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { version } from '../../package.json';
import { runAlgorithm } from '#core/bends/algorithm';
import { finish, finishedScene } from '#core/jobs/finished';
import { svgFile } from '#core/export/svg-file';
import { tikzFile } from '#core/export/tikz-file';
import { checkReplayable, REPLAY_LIMIT } from '#core/tree/limits';
import { Refusal } from '#core/tree/refusal';
import { setupOf } from './input';
import { drawingJson, traceJson } from './json';
import { HELP, parseRequest, type Request } from './options';
import { serveSite } from './server';

/** Labels are quoted in messages, and a control character in one must not reach the terminal. */
function tell(message: string): void {
  console.error(`fewest-bends: ${message.replace(/\p{Cc}/gu, ' ')}`);
}

async function serve(port: number): Promise<string> {
  const site = fileURLToPath(new URL('../dist/', import.meta.url));
  if (!existsSync(site)) throw new Refusal('empty', 'The site has not been built. Run npm run build.');
  const server = await serveSite(site, port).catch(({ code, message }: NodeJS.ErrnoException) => {
    throw new Refusal(
      'limit',
      `Port ${port} ${code === 'EADDRINUSE' ? 'is already in use' : `cannot be opened (${message})`}. Choose another with --port.`,
    );
  });
  return `Fewest Bends is at http://127.0.0.1:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`;
}

async function answer(request: Request): Promise<string | Iterable<string>> {
  if (request.command === 'help') return HELP;
  if (request.command === 'version') return version;
  if (request.command === 'serve') return serve(request.port);
  const setup = await setupOf(request.input, tell);
  const size = setup.tree.labels.length;
  if (request.command === 'trace') {
    checkReplayable(size);
    return traceJson(setup.tree, runAlgorithm(setup.tree, setup.choices));
  }
  const finished = finish(setup, request.method);
  if (request.format === 'json') return drawingJson(finished);
  // Hand-drawn lines double the size of a file, and cannot be seen at the scale of a large tree.
  return request.format === 'svg'
    ? svgFile(finishedScene(finished), size <= REPLAY_LIMIT)
    : tikzFile(finishedScene(finished));
}

try {
  const output = await answer(parseRequest(process.argv.slice(2)));
  await pipeline(Readable.from(typeof output === 'string' ? [output.trimEnd(), '\n'] : output), process.stdout, {
    end: false,
  });
} catch (error) {
  // A reader such as head may close the pipe before all is written.
  if ((error as NodeJS.ErrnoException).code === 'EPIPE') process.exit();
  if (!(error instanceof Refusal)) throw error;
  tell(error.message);
  process.exitCode = error.cause === 'option' ? 2 : 1;
}
