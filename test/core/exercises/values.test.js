import { expect, test } from 'vitest';
import { valuesProblem } from '#core/exercises/kinds/values';
import { plainText } from '#core/scene/sentence';
import { drawingOf, recountAhead } from '#test/support/geometry.ts';

/** The value that each field asks for, recounted from the picture and the field's label. */
function recounted({ pictures: [{ scene }], fields }) {
  const real = scene.vertices.filter(({ id }) => id >= 0);
  const edges = scene.edges.filter(({ to }) => to >= 0).map(({ from, to }) => [from, to]);
  const drawing = drawingOf(real);
  const named = (name) => real.find(({ label }) => label === name).id;
  const centre = real.find(({ ringed }) => ringed).id;
  return fields.map(({ id, label }) => {
    const [, from, to] = /^(?:From (\w+) )?towards (.+)$/i.exec(plainText(label));
    return [id, to === '∅' ? -1 : recountAhead(edges, drawing, from ? named(from) : centre, named(to))];
  });
}

test.each([1, 2, 3])('at level %i the recounted values are right, and any one of them off by one is wrong', (level) => {
  for (let seed = 0; seed < 60; seed++) {
    const problem = valuesProblem(level, seed);
    const fill = (answer, [id, value]) => problem.act(answer, { kind: 'field', id, value });
    const values = recounted(problem.view(problem.blank));
    const answer = values.reduce(fill, problem.blank);
    expect(values.length).toBe(level === 3 ? 5 : 4);
    expect(answer).toEqual(problem.solution);
    expect(problem.grade(answer).right).toBe(true);
    expect(problem.grade(problem.blank).right).toBe(false);
    for (const [id, value] of values) {
      for (const miss of [value - 1, value + 1, undefined])
        expect(problem.grade(fill(answer, [id, miss])).right).toBe(false);
    }
  }
});
