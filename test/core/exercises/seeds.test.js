import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { KIND_NAMES, problemOf } from '#core/exercises/kinds';
import { LEVELS } from '#core/exercises/problem';

// Not a test of correctness. Teachers hand out links and printed keys that hold only a seed.
test('a seed keeps its problem', async () => {
  const fingerprints = {};
  for (const kind of KIND_NAMES) {
    const problems = await Promise.all(
      LEVELS.flatMap((level) => [1, 2, 101].map((seed) => problemOf({ kind, level, seed }))),
    );
    const essence = problems.map((problem) => [
      problem.view(problem.blank).pictures[0].scene.edges.map(({ from, to }) => [from, to]),
      problem.solution,
    ]);
    fingerprints[kind] = createHash('sha256').update(JSON.stringify(essence)).digest('hex').slice(0, 12);
  }
  expect(fingerprints).toMatchInlineSnapshot(`
    {
      "algorithm": "6fbdbd9897f4",
      "count": "074d5e30b0ff",
      "paths": "434816e44c2f",
      "smallest": "32b1862faa1e",
      "untangle": "d43ca1ddff8b",
      "values": "df3456172812",
      "witness": "b4bf8f93139c",
    }
  `);
});
