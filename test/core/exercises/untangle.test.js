import { expect, test } from 'vitest';
import { untangleProblem } from '#core/exercises/kinds/untangle';
import { pickOne, seededRandom } from '#core/tree/random';
import { bruteForceBends } from '#test/support/brute-force.ts';
import { adjacency, drawingFault, recountBends } from '#test/support/geometry.ts';
import { play, shown } from '#test/support/turns.ts';

function bendsAfter(problem, answer) {
  const { edges, drawing } = shown(problem, answer);
  expect(drawingFault(edges, drawing)).toBeUndefined();
  return recountBends(edges, drawing);
}

test.each([1, 2, 3])('at level %i the solution can be played and is right, and one move short is wrong', (level) => {
  for (let seed = 0; seed < 25; seed++) {
    const problem = untangleProblem(level, seed);
    const answer = play(problem, problem.solution);
    expect(problem.grade(answer).right).toBe(true);
    expect(bendsAfter(problem, problem.blank) - bendsAfter(problem, answer)).toBeGreaterThanOrEqual(level);
    for (const miss of [problem.blank, answer.slice(0, -1)]) expect(problem.grade(miss).right).toBe(false);
  }
});

test.each([1, 2])('at level %i a drawing is accepted exactly when brute force finds none better', (level) => {
  for (let seed = 0; seed < 8; seed++) {
    const problem = untangleProblem(level, seed);
    const random = seededRandom(seed);
    const { edges, vertices } = shown(problem, problem.blank);
    const best = bruteForceBends(edges);
    const inner = vertices.filter(({ id }) => adjacency(edges).get(id).length > 1);
    let answer = problem.solution;
    expect(bendsAfter(problem, answer)).toBe(best);
    for (let move = 0; move < 10; move++) {
      answer = play(problem, [{ vertex: pickOne(inner, random).id, picks: 1 }], answer);
      expect(problem.grade(answer).right).toBe(bendsAfter(problem, answer) === best);
    }
  }
});
