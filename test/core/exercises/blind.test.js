import { describe, expect, test } from 'vitest';
import { KIND_NAMES, problemOf } from '#core/exercises/kinds';
import { LEVELS } from '#core/exercises/problem';
import { isSolved, standingAfter } from '#core/exercises/standing';
import { seededRandom } from '#core/tree/random';
import { BLIND_PLAYERS } from '#test/support/blind-players.ts';

// The small problems of level 1 are the easiest to pass by luck, and the quickest to play.
const SEEDS = { 1: 200, 2: 30, 3: 30 };

describe.each(KIND_NAMES)('%s', (kind) => {
  test.each(LEVELS)('at level %i is solved blind less than one time in ten', { timeout: 60_000 }, async (level) => {
    const seeds = Array.from({ length: SEEDS[level] }, (_, seed) => seed);
    const problems = await Promise.all(seeds.map((seed) => problemOf({ kind, level, seed })));
    expect(
      problems.filter((problem) => !problem.grade(problem.solution).right || problem.grade(problem.blank).right),
    ).toEqual([]);
    for (const [name, play] of Object.entries(BLIND_PLAYERS)) {
      const random = seededRandom(level);
      const standings = problems.map((problem) => play(problem, random));
      const share = (counts) => standings.filter(counts).length / problems.length;
      expect(
        share((standing) => standing === 'unaided'),
        name,
      ).toBeLessThan(0.1);
      // Feedback that handed over the answer would bring this close to 1.
      expect(share(isSolved), name).toBeLessThan(0.2);
    }
  });
});

test.each([
  [['right'], 'unaided'],
  [['unfinished', 'right'], 'unaided'],
  [['right', 'hint', 'wrong', 'solution'], 'unaided'],
  [['wrong'], 'aided'],
  [['wrong', 'right'], 'helped'],
  [['hint', 'right'], 'helped'],
  [['solution', 'right'], 'shown'],
])('after %j the reader stands as %s', (events, standing) => {
  const verdicts = { right: { right: true }, unfinished: { right: false }, wrong: { right: false, mistake: 'a slip' } };
  expect(events.map((event) => verdicts[event] ?? event).reduce(standingAfter, undefined)).toBe(standing);
});
