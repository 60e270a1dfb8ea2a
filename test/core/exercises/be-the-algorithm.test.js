import { describe, expect, test } from 'vitest';
import { algorithmProblem } from '#core/exercises/kinds/algorithm';
import { plainText } from '#core/scene/sentence';
import { everyPostOrder, looksBalanced } from '#test/support/balance.ts';
import { bruteForceBends } from '#test/support/brute-force.ts';
import { adjacency, drawingFault, recountBends } from '#test/support/geometry.ts';
import { play, shown } from '#test/support/turns.ts';

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

/** Every list of moves that Balance could make, found by walking each post-order and trying each pairing. */
function everyRightAnswer(problem) {
  const { edges, vertices } = shown(problem, []);
  const known = new Map();
  const isBalanced = (answer, v) => {
    const key = JSON.stringify([answer, v]);
    if (!known.has(key)) known.set(key, looksBalanced(edges, shown(problem, answer).drawing, v));
    return known.get(key);
  };
  const visit = (answers, vertex) =>
    answers.flatMap((answer) =>
      isBalanced(answer, vertex)
        ? [answer]
        : movesAt(edges, vertex)
            .map((move) => [...answer, move])
            .filter((next) => isBalanced(next, vertex)),
    );
  const answers = everyPostOrder(edges, vertices.length - 1).flatMap((order) => order.reduce(visit, [[]]));
  return new Set(answers.map((answer) => JSON.stringify(answer)));
}

function movesAt(edges, vertex) {
  return [1, 2].slice(0, adjacency(edges).get(vertex).length - 1).map((picks) => ({ vertex, picks }));
}

describe.each([1, 2, 3])('level %i', (level) => {
  test('the solution can be played and is right; stopping short or going on is wrong', () => {
    for (const seed of seeds(25)) {
      const problem = algorithmProblem(level, seed);
      const answer = play(problem, problem.solution);
      const { edges, drawing, vertices } = shown(problem, answer);
      expect(answer).toHaveLength(level);
      expect(problem.grade(answer).right).toBe(true);
      expect(drawingFault(edges, drawing)).toBeUndefined();
      expect(vertices.every(({ id }) => looksBalanced(edges, drawing, id))).toBe(true);
      if (level === 1) expect(recountBends(edges, drawing)).toBe(bruteForceBends(edges));

      const extra = vertices.find(({ id }) => movesAt(edges, id).length > 0 && id !== answer.at(-1).vertex);
      for (const miss of [problem.blank, answer.slice(0, -1), play(problem, [{ vertex: extra.id, picks: 1 }], answer)])
        expect(problem.grade(miss).right).toBe(false);
    }
  });

  test('exactly the answers of some post-order are accepted', () => {
    for (const seed of seeds(6)) {
      const problem = algorithmProblem(level, seed);
      const { edges, vertices } = shown(problem, []);
      const right = everyRightAnswer(problem);
      const moves = vertices.flatMap(({ id }) => movesAt(edges, id));
      for (const answer of [...right].map((text) => JSON.parse(text))) {
        const neighbouring = answer.flatMap((_, i) => moves.map((move) => answer.with(i, move)));
        for (const tried of [answer, answer.toReversed(), answer.slice(1), ...neighbouring])
          expect(problem.grade(tried).right).toBe(right.has(JSON.stringify(tried)));
      }
    }
  });
});

test('a move made too early is told what to wait for', () => {
  const reasons = seeds(10).map((seed) => {
    const problem = algorithmProblem(2, seed);
    return plainText(problem.grade(problem.solution.toReversed()).reason);
  });
  expect(reasons.some((reason) => reason.includes('must wait for'))).toBe(true);
});

test('undo takes a move back, and a branch that goes away and comes back costs nothing', () => {
  const problem = algorithmProblem(2, 1);
  const { edges, vertices } = shown(problem, []);
  const { id: vertex } = vertices.find(({ id }) => adjacency(edges).get(id).length === 2);
  const away = { vertex, picks: 1 };
  expect(problem.grade(play(problem, [...problem.solution, away])).right).toBe(false);
  expect(problem.grade(play(problem, [...problem.solution, away, away])).right).toBe(true);
  expect(problem.act(problem.solution, { kind: 'field', id: 'undo', value: 0 })).toEqual([problem.solution[0]]);
});
