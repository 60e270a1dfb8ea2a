import { expect, test } from 'vitest';
import { hostFrom } from '#core/examples/hosts';
import { pathsProblem } from '#core/exercises/kinds/paths';
import { readGraphsProblem } from '#core/exercises/parts/read-graphs';
import { stretchEndsProblem } from '#core/exercises/parts/stretch-ends';
import { plainText } from '#core/scene/sentence';

const SEEDS = [...Array(20).keys()];
const press = (problem, answer, id, value) => problem.act(answer, { kind: 'field', id, value });

/** Takes a path in hand and picks the first handle that passes the test. */
function stretch(problem, answer, path, isWanted) {
  const holding = press(problem, answer, 'path', path);
  const { id } = problem.view(holding).pictures[0].scene.vertices.find(isWanted);
  return problem.act(holding, { kind: 'vertex', picture: 0, id });
}

test.each([1, 2])('level %i: the solution can be entered and is right, and one edge off is wrong', (level) => {
  for (const seed of SEEDS) {
    const problem = pathsProblem(level, seed);
    expect(problem.grade(problem.blank).right).toBe(false);
    const { fields } = problem.view(problem.solution);
    let answer = problem.blank;
    for (const { id, chosen } of fields) for (const i of chosen.toReversed()) answer = press(problem, answer, id, i);
    expect(problem.grade(answer).right).toBe(true);
    for (const { id, options } of fields) {
      const i = seed % options.length;
      const verdict = problem.grade(press(problem, answer, id, i));
      expect(verdict.right).toBe(false);
      expect(plainText(verdict.reason)).toContain(`${plainText(options[i])[0]} `);
      expect(plainText(verdict.reason)).not.toContain(plainText(options[i]));
    }
  }
});

test('level 3: the solution can be entered and is right, and it stops being so as stretches are undone', () => {
  for (const seed of SEEDS) {
    const problem = pathsProblem(3, seed);
    const moves = problem.solution.toward.flatMap((vertices, path) => vertices.map((v) => [path, -1 - v]));
    const after = (some) =>
      some.reduce((answer, [path, handle]) => stretch(problem, answer, path, ({ id }) => id === handle), problem.blank);
    expect(problem.grade(problem.blank).right).toBe(false);
    expect(problem.grade(problem.solution).right).toBe(true);
    expect(problem.grade(after(moves)).right).toBe(true);
    expect(problem.grade(after([...moves, ...moves])).right).toBe(false);
  }
});

test('any stretch that makes two paths share a grid edge is accepted, if it is needed', () => {
  const problem = stretchEndsProblem(hostFrom('a-u-b u-c', ['a u b', '. c .'], 'a-u b-u'));
  const isRight = (...moves) =>
    problem.grade(
      moves.reduce(
        (answer, [path, to]) => stretch(problem, answer, path, ({ action }) => action.endsWith(to)),
        problem.blank,
      ),
    ).right;
  expect(problem.grade(press(problem, problem.blank, 'way', 0)).right).toBe(true);
  expect(isRight([0, 'b'])).toBe(true);
  expect(isRight([1, 'a'])).toBe(true);
  expect(isRight([0, 'c'], [1, 'c'])).toBe(true);
  expect(isRight([0, 'c'])).toBe(false);
  expect(isRight([0, 'b'], [1, 'a'])).toBe(false);
  expect(isRight([0, 'b'], [0, 'c'])).toBe(false);
});

test('edges can be drawn by picking their ends, and a shared vertex counts only in the VPT graph', () => {
  const problem = readGraphsProblem(hostFrom('a-b-c', ['a b c'], 'a-b b-c'), ['VPT', 'EPT']);
  const join = (answer, picture) => [1, 0].reduce((so, id) => problem.act(so, { kind: 'vertex', picture, id }), answer);
  const answer = join(problem.blank, 1);
  expect(problem.grade(answer).right).toBe(true);
  expect(problem.grade(join(answer, 2)).mistake).toBe('confused sharing a vertex with sharing an edge');
});

test.each([1, 2, 3])('level %i: a seed gives one problem, and its sheet has no colours', (level) => {
  const { sheet } = pathsProblem(level, 7);
  expect(pathsProblem(level, 7).sheet).toEqual(sheet);
  expect(JSON.stringify(sheet)).not.toContain('series');
});
