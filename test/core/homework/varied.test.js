import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { KIND_NAMES } from '#core/exercises/kinds';
import { LEVELS } from '#core/exercises/problem';
import { problemsFor, readAssignment } from '#core/homework/assignment';
import { readWorksheet, variantsOf } from '#core/homework/worksheet';
import { range } from '#test/support/graphs.ts';

const assignmentOf = (set, version = 2) => readAssignment(`set=${set}&tries=3&hints=1&seed=1&v=${version}`);
const solutionOf = (problem) => JSON.stringify(problem.claimOf(problem.solution));

function passes(claim, problem) {
  try {
    return problem.grade(problem.answerFrom(JSON.parse(claim))).right;
  } catch {
    return false;
  }
}

/** The share of a class that passes with the three answers that were commonest in last year's class. */
async function shareByMemory(assignment, size) {
  const problems = await Promise.all(
    range(2 * size).map(async (i) => (await problemsFor(assignment, `s${i}`))[0].problem),
  );
  const lastYear = Map.groupBy(problems.slice(0, size), solutionOf);
  const commonest = [...lastYear.keys()].sort((a, b) => lastYear.get(b).length - lastYear.get(a).length).slice(0, 3);
  return problems.slice(size).filter((problem) => commonest.some((claim) => passes(claim, problem))).length / size;
}

// The small problems of level 1 have the fewest answers, and are the quickest to make.
const CLASS_SIZES = { 1: 100, 2: 50, 3: 30 };

describe.each(KIND_NAMES)('%s', (kind) => {
  test.each(LEVELS)('at level %i, the three commonest answers pass fewer than 15 in 100', async (level) => {
    expect(await shareByMemory(assignmentOf(`${kind}.${level}.1`), CLASS_SIZES[level])).toBeLessThan(0.15);
  });

  test('no two problems of a set share a drawing', async () => {
    const problems = await problemsFor(assignmentOf(`${kind}.1.4_count.1.2_values.1.2`), 's');
    const views = problems.map(({ problem }) => problem.view(problem.blank));
    const wholes = problems.map(({ problem }, i) => JSON.stringify([problem.prompt, views[i]]));
    const trees = views
      .map(({ pictures }) => pictures[0]?.scene)
      .filter((scene) => scene?.description.includes('A tree with'))
      .map(({ vertices }) => String(vertices.map(({ x, y }) => `${x} ${y}`).sort()));
    expect([new Set(wholes).size, new Set(trees).size]).toEqual([wholes.length, trees.length]);
  });
});

test('the measure does find the fault in the first version of links', async () => {
  expect(await shareByMemory(assignmentOf('smallest.1.1', 1), 100)).toBeGreaterThan(0.5);
});

test('no variant of the default worksheet is answered by an earlier one', async () => {
  const variants = await Array.fromAsync(variantsOf({ ...readWorksheet(''), variants: 12 }));
  for (const [later, problems] of variants.entries())
    for (const earlier of variants.slice(0, later))
      expect(problems.filter(({ problem }, i) => passes(solutionOf(earlier[i].problem), problem))).toEqual([]);
});

test('apostrophes, spacing and invisible characters do not make one student into two', async () => {
  const fingerprintsOf = async (name) =>
    String((await problemsFor(assignmentOf('count.1.2'), name)).map((one) => one.fingerprint));
  const spellings = [
    "Zoë O'Neil-Li",
    'zoe\u0308 O’Neil‑Li',
    ' ZoëO´Neil - Li\u200b',
    '\uFEFFZoë\u00a0O\u00adʼNeil-Li\u200e',
  ];
  expect(new Set(await Promise.all(spellings.map(fingerprintsOf))).size).toBe(1);
  expect(await fingerprintsOf("Zoe O'Neil-Li")).not.toBe(await fingerprintsOf(spellings[0]));
});

// Not a test of correctness. A changed fingerprint would make every answer that has been handed in unreadable.
test('links keep their fingerprints and the form of their answers', async () => {
  const digests = {};
  for (const kind of KIND_NAMES) {
    const hash = createHash('sha256');
    for (const version of [1, 2])
      for (const { fingerprint, problem } of await problemsFor(
        assignmentOf(`${kind}.1.6_${kind}.2.4_${kind}.3.4`, version),
        's',
      ))
        hash.update(fingerprint + JSON.stringify(problem.claimOf(problem.blank)));
    digests[kind] = hash.digest('hex').slice(0, 12);
  }
  expect(digests).toMatchInlineSnapshot(`
    {
      "algorithm": "fd811be4f7d2",
      "bounds": "2bf3e18cf50d",
      "clique-tree": "bd151e56b67b",
      "count": "68391b0aaf52",
      "critical": "1f511cd7e2ec",
      "edge-list": "34caf7eea374",
      "epg-model": "a0bb79347932",
      "false-step": "7057d5b743c8",
      "intervals": "1206b2700de6",
      "one-more-bend": "35097afdb2b9",
      "paths": "21f060b2ad37",
      "smallest": "9e0b09499c92",
      "untangle": "b2bda75d5a1c",
      "values": "dd75fb0a5550",
      "witness": "4ec5512a05c6",
    }
  `);
});
