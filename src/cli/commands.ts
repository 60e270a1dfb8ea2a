import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { runAlgorithm } from '#core/bends/tracing';
import { svgFile } from '#core/export/svg-file';
import { tikzFile } from '#core/export/tikz-file';
import { finish, finishedScene } from '#core/jobs/finished';
import { checkReplayable, REPLAY_LIMIT } from '#core/tree/limits';
import { Refusal } from '#core/tree/refusal';
import { version } from '../../package.json';
import { setupOf } from './input';
import { drawingJson, traceJson } from './json';
import { HELP, type Request } from './options';
import { serveSite } from './server';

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

/** What goes to standard output. `tell` takes the notes. */
export async function answer(request: Request, tell: (note: string) => void): Promise<string | Iterable<string>> {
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
