import { expect, test } from 'vitest';
import { countProblem } from '#core/exercises/kinds/count';
import { LEVELS } from '#core/exercises/problem';
import { makeTree } from '#core/tree/tree';
import { pathBetween } from '#core/tree/walk';
import { drawingOf, recountBends, recountPath } from '#test/support/geometry.ts';

test.each(LEVELS)('level %i: every worst path is graded right, and any other path or count wrong', (level) => {
  for (let seed = 1; seed <= 25; seed++) {
    const problem = countProblem(level, seed);
    const { vertices, edges } = problem.view(problem.blank).pictures[0].scene;
    const tree = makeTree(
      vertices.map(({ label }) => label),
      edges.map(({ from, to }) => [from, to]),
    );
    const points = drawingOf(vertices);
    const most = recountBends(tree.edges, points);
    const isRight = (ends, bends) => problem.grade({ ends, bends }).right;
    expect([
      problem.grade(problem.blank).right,
      problem.grade(problem.solution).right,
      isRight(problem.solution.ends, most - 1),
    ]).toEqual([false, true, false]);
    for (const { id } of vertices.slice(1)) {
      const ends = [id, (id + seed) % id];
      const bends = recountPath(points, pathBetween(tree, ...ends));
      expect(isRight(ends, bends)).toBe(bends === most);
    }
  }
});
