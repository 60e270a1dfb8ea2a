import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { problemsFor, readAssignment } from '#core/homework/assignment';
import { readWorksheet, variantsOf } from '#core/homework/worksheet';
import { recorded } from './recorded.js';

/** A problem is known here by the edges in its pictures and by its solution, neither of which has coordinates. */
function digestOf({ problem: { view, blank, solution } }) {
  const edges = view(blank).pictures.map(({ scene }) => scene.edges.map(({ from, to }) => [from, to]));
  return createHash('sha256')
    .update(JSON.stringify([edges, solution]))
    .digest('hex')
    .slice(0, 8);
}

async function problemsOfLink({ page, link, student }) {
  if (page === 'assignment') return problemsFor(readAssignment(link), student);
  return (await Array.fromAsync(variantsOf(readWorksheet(link)))).flat();
}

test.each(recorded('problems'))('a released $page link keeps its problems (%#)', async (released) => {
  expect((await problemsOfLink(released)).map(digestOf).join(' ')).toBe(released.problems);
});
