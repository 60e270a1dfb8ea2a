import { expect, it } from 'vitest';
import { smallestProblem } from '#core/exercises/kinds/smallest';
import { bruteForceBends } from '#test/support/brute-force.ts';

const SIZES = { 1: 6, 2: 10, 3: 14 };

const sceneOf = (problem, answer) => problem.view(answer).pictures[0].scene;
const pick = (problem, answer, id) => problem.act(answer, { kind: 'vertex', picture: 0, id });

it.each([1, 2, 3])('at level %i accepts the solution, but not a leaf more or fewer', { timeout: 30_000 }, (level) => {
  for (let seed = 0; seed < 25; seed++) {
    const problem = smallestProblem(level, seed);
    const built = problem.solution.reduce((answer, id) => pick(problem, answer, id), problem.blank);
    const { vertices, edges } = sceneOf(problem, built);
    expect(vertices).toHaveLength(SIZES[level]);
    if (seed < 5) expect(bruteForceBends(edges.map(({ from, to }) => [from, to]))).toBe(level + 1);
    const undone = problem.act(built, { kind: 'field', id: 'undo', value: 0 });
    const answers = [built, problem.blank, undone, pick(problem, built, 0)];
    expect(answers.map((answer) => problem.grade(answer).right)).toEqual([true, false, false, false]);
  }
});

it('accepts every way to a smallest tree, and no other tree of that size', { timeout: 30_000 }, () => {
  for (let seed = 0; seed < 4; seed++) {
    const problem = smallestProblem(1, seed);
    const answers = problem.solution.reduce(
      (open) =>
        open.flatMap((answer) =>
          sceneOf(problem, answer).vertices.flatMap(({ id, action }) => (action ? [pick(problem, answer, id)] : [])),
        ),
      [problem.blank],
    );
    for (const answer of answers) {
      const edges = sceneOf(problem, answer).edges.map(({ from, to }) => [from, to]);
      expect(problem.grade(answer).right).toBe(bruteForceBends(edges) === 2);
    }
  }
});

it('gives no vertex a fifth neighbour', () => {
  const problem = smallestProblem(2, 1);
  const answer = [0, 0, 0, 0, 0, 0].reduce((so, id) => pick(problem, so, id), problem.blank);
  expect(sceneOf(problem, answer).edges.filter(({ from }) => from === 0)).toHaveLength(4);
});
