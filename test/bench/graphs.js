import { findModels } from '#core/jobs/models';
import { randomTree, seededRandom } from '#core/tree/random';
import { pathBetween } from '#core/tree/walk';
import { range } from '#test/support/graphs.ts';
import { meetingPairs } from '#test/support/path-families.ts';
import { median, printTable } from './report.js';

const GRAPHS = 100;

/** The VPT graph of seeded paths, as DOT. Hosts and paths of every length occur. */
function graphText(seed, size, degree) {
  const random = seededRandom(seed);
  const nodes = 10 + random(size);
  const tree = randomTree(nodes, random, degree);
  const longest = 2 + random(10);
  const family = range(size).map(() => pathBetween(tree, random(nodes), random(nodes)).slice(0, 1 + random(longest)));
  return `graph { ${[...range(size), ...meetingPairs(family).map((pair) => pair.join(' -- '))].join('; ')} }`;
}

export async function measure() {
  const rows = [];
  for (const size of [60, 100])
    for (const degree of [3, 8]) {
      const runs = [];
      for (const seed of range(GRAPHS)) {
        const graph = graphText(seed, size, degree);
        const start = performance.now();
        const { models, trace } = await findModels({ graph });
        runs.push({ time: performance.now() - start, models, obstacle: trace.obstacle?.kind });
      }
      const times = runs.map(({ time }) => time);
      const count = (test) => runs.filter(test).length;
      rows.push({
        vertices: size,
        'host’s degree': degree,
        'median, ms': median(times).toFixed(0),
        'slowest, ms': Math.max(...times).toFixed(0),
        refused: count(({ obstacle }) => obstacle && obstacle !== 'gave-up'),
        'gave up on a host': count(({ obstacle }) => obstacle === 'gave-up'),
        'gave up on the best': count(({ models }) => models && !models.best.isLeast),
      });
    }
  printTable(`From ${GRAPHS} graphs to their models`, rows);
}
