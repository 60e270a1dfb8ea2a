import { expect, it } from 'vitest';
import { witnessProblem } from '#core/exercises/kinds/witness';
import { adjacency, drawingOf, recountBends } from '#test/support/geometry.ts';

/** The least values at v, largest first, from the edges alone. */
function leastAt(around, v, behind) {
  const onward = around.get(v).filter((u) => u !== behind);
  const values = onward.map((u) => {
    const [f1 = -1, f2 = -1] = leastAt(around, u, v);
    return Math.max(f1, f2 + 1);
  });
  return values.sort((a, b) => b - a);
}

function answer(problem, vertex, values) {
  const { fields } = problem.view(problem.blank);
  const picked = problem.act(problem.blank, { kind: 'vertex', picture: 0, id: vertex });
  return fields.reduce((so, { id }, i) => problem.act(so, { kind: 'field', id, value: values[i] }), picked);
}

it.each([1, 2, 3])(
  'at level %i accepts exactly the witnesses, with their true values',
  { timeout: 30_000 },
  (level) => {
    for (let seed = 0; seed < 25; seed++) {
      const problem = witnessProblem(level, seed);
      const { vertices, edges: drawn } = problem.view(problem.blank).pictures[0].scene;
      const edges = drawn.map(({ from, to }) => [from, to]);
      const bends = recountBends(edges, drawingOf(vertices));
      expect(bends).toBe(level + 2);
      expect(problem.grade(problem.blank).right).toBe(false);
      expect(problem.grade(answer(problem, problem.solution.vertex, problem.solution.values)).right).toBe(true);

      for (const { id } of vertices) {
        const values = leastAt(adjacency(edges), id).slice(0, 3);
        const [f1, f2 = -1, f3 = -1] = values;
        const proves = f1 + Math.max(f2, f3 + 1) === bends;
        expect(problem.grade(answer(problem, id, values)).right).toBe(proves);
        expect(problem.grade(answer(problem, id, [f3, f1, f2])).right).toBe(proves);
        expect(problem.grade(answer(problem, id, [f1, f2, f3 + 1])).right).toBe(false);
      }
    }
  },
);

it.each([1, 2, 3])('at level %i asks for one more least value, which cannot be learnt by heart', (level) => {
  const asked = Array.from({ length: 40 }, (_, seed) => {
    const { closing, solution, view, blank } = witnessProblem(level, seed);
    const around = adjacency(view(blank).pictures[0].scene.edges.map(({ from, to }) => [from, to]));
    const [from, towards] = closing.blanks[0].label.flatMap(({ vertex }) => vertex ?? []);
    const [f1 = -1, f2 = -1] = leastAt(around, towards, from);
    const value = Math.max(f1, f2 + 1);
    const ends = closing.solution.slice(1);
    expect(closing.fault(solution, [value, ...ends])).toBeUndefined();
    expect(closing.fault(solution, [value + 1, ...ends]).right).toBe(false);
    return value;
  });
  expect(Math.max(...Object.values(Object.groupBy(asked, Number)).map(({ length }) => length))).toBeLessThan(24);
});
