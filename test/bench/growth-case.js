// One measurement, in a process of its own so that its peak memory is its own.
import { openSync, writeSync } from 'node:fs';
import { devNull } from 'node:os';
import { runAlgorithm } from '#core/bends/tracing';
import { svgFile } from '#core/export/svg-file';
import { readTree } from '#core/formats/read';
import { writeEdgeList } from '#core/formats/write';
import { makeRun } from '#core/grid/run';
import { finish, finishedScene } from '#core/jobs/finished';
import { pathTree } from '#core/tree/families';
import { randomTree, seededRandom } from '#core/tree/random';

const [task, shape, size] = process.argv.slice(2);
const tree = shape === 'path' ? pathTree(Number(size)) : randomTree(Number(size), seededRandom(1));
const rowOf = (around) => tree.labels.map((_, u) => Number(around.includes(u))).join(' ');
const text = task.includes('matrix') ? tree.neighbours.map(rowOf).join('\n') : writeEdgeList(tree);
const sink = openSync(devNull, 'w');
const TASKS = {
  'read, solve and draw as SVG': async () => {
    for (const piece of svgFile(finishedScene(finish(await readTree(text))), {})) writeSync(sink, piece);
  },
  'read an adjacency matrix': () => readTree(text),
  'Algorithm 1’s trace': () => runAlgorithm(tree),
  'trace with every drawing': () => makeRun({ tree }),
};

const start = performance.now();
await TASKS[task]();
console.log(JSON.stringify({ ms: performance.now() - start, megabytes: process.resourceUsage().maxRSS / 1024 }));
