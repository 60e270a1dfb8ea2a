import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { runAlgorithm } from '#core/bends/tracing';
import { beamerFile } from '#core/export/beamer-file';
import { fontsFor } from '#core/export/fonts';
import { rangeIn } from '#core/export/range';
import { svgFile } from '#core/export/svg-file';
import { tikzFile } from '#core/export/tikz-file';
import { readGraph } from '#core/formats/read-graph';
import { makeRun } from '#core/grid/run';
import { finish, finishedScene } from '#core/jobs/finished';
import { modelsOrRefusal } from '#core/jobs/models';
import { drawingRecord, epgRecord, traceRecord } from '#core/jobs/records';
import type { Scene } from '#core/scene/scene';
import { runStoryline } from '#core/story/run/frames';
import { checkReplayable, REPLAY_LIMIT } from '#core/tree/limits';
import { Refusal } from '#core/tree/refusal';
import { readFile, setupOf } from './input';
import { HELP, type Request } from './options';
import { serveSite } from './server';
import { version } from '../../package.json';

const JSON_VERSION = 1;
const json = (record: object): string => JSON.stringify({ version: JSON_VERSION, ...record });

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
  if (request.command === 'epg') {
    const graph = await readFile(readGraph, request.input, tell);
    const { models, scene } = modelsOrRefusal(graph);
    if (!models.best.isLeast) tell('The search for fewer bends gave up, so this host may allow fewer.');
    if (request.format === 'json') return json(epgRecord(graph, models));
    const picture = scene();
    return request.format === 'tikz' ? tikzFile(picture) : svgFile(picture, { fonts: await fontsFor([], [picture]) });
  }
  const setup = await setupOf(request.input, tell);
  const size = setup.tree.labels.length;
  if (request.command === 'trace') {
    checkReplayable(size);
    return json(traceRecord(setup.tree, runAlgorithm(setup.tree, setup.choices)));
  }
  const { format, steps, look } = request;
  if (format === 'json') return json(drawingRecord(finish(setup, request.method)));
  let scene: Scene;
  if (steps || format === 'beamer') {
    checkReplayable(size);
    const storyline = runStoryline(makeRun(setup));
    const range = rangeIn(storyline, steps?.[0], steps?.at(-1));
    if (format === 'beamer') return beamerFile(storyline, range, 'Algorithm 1', look);
    scene = storyline.frameAt(range[0]).scene;
  } else scene = finishedScene(finish(setup, request.method));
  if (format === 'tikz') return tikzFile(scene, look);
  // Hand-drawn lines double the size of a file, and cannot be seen at the scale of a large tree.
  return svgFile(scene, { ...look, sketchy: size <= REPLAY_LIMIT, fonts: await fontsFor(setup.tree.labels, [scene]) });
}
