import { expect, test } from 'vitest';
import { SAVING } from '#content/lessons/beyond-the-paper/coordinates';
import { TIE_QUESTION, VALUES_QUESTION } from '#content/lessons/beyond-the-paper/questions';
import { WHY_IT_WORKS } from '#content/lessons/beyond-the-paper/why-it-works';
import { M2, PAPER_TREE } from '#core/examples/paper';
import { problemOfCheck } from '#core/exercises/checks';
import { drawingFault, drawingOf, recountAhead } from '#test/support/geometry.js';

const [TIE_PROBLEM, VALUES_PROBLEM] = await Promise.all([TIE_QUESTION, VALUES_QUESTION].map(problemOfCheck));

test('the values problem accepts 0, 2, 1 and no near miss', () => {
  expect(VALUES_PROBLEM.solution).toEqual([0, 2, 1]);
  const answers = [[0, 2, 1], VALUES_PROBLEM.blank, [2, 2, 1], [0, 1, 1], [0, 2, 2]];
  expect(answers.map((answer) => VALUES_PROBLEM.grade(answer).right)).toEqual([true, false, false, false, false]);

  const { vertices, edges } = VALUES_PROBLEM.view(VALUES_PROBLEM.blank).pictures[0].scene;
  const drawing = drawingOf(vertices);
  expect(
    drawingFault(
      edges.map(({ from, to }) => [from, to]),
      drawing,
      { gapsAllowed: true },
    ),
  ).toBeUndefined();
});

test('a three-way tie costs one bend', () => {
  expect([0, 1, 2, 3].map((option) => TIE_PROBLEM.grade(option).right)).toEqual([false, true, false, false]);
});

test('the drawing in the proof does meet the least values written on it', () => {
  const { marks } = WHY_IT_WORKS[1].scene;
  expect(marks).toHaveLength(PAPER_TREE.edges.length + 1);
  for (const { vertex, toward, text } of marks)
    expect(recountAhead(PAPER_TREE.edges, M2, vertex, toward)).toBe(Number(text));
});

test('packing takes less room than boxes', () => {
  expect(Number(SAVING.packed)).toBeLessThan(Number(SAVING.boxed));
});
