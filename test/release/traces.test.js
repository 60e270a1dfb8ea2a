import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { eventsOfIteration, runAlgorithm } from '#core/bends/tracing';
import { randomTree, seededRandom } from '#core/tree/random';
import { recorded } from './recorded.js';

const withSortedKeys = (_, value) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

test.each(recorded('traces'))('a run with $choices keeps every event', ({ size, choices, digest }) => {
  const trace = runAlgorithm(randomTree(size, seededRandom(choices.seed)), choices);
  const events = trace.steps.flatMap(({ kind }, i) => (kind === 'add' ? eventsOfIteration(trace, i + 1) : []));
  const text = JSON.stringify([trace, events], withSortedKeys);
  expect(createHash('sha256').update(text).digest('hex').slice(0, 16)).toBe(digest);
});
