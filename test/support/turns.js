// Plays an exercise whose answer is a list of turns, through what its view offers.
import { expect } from 'vitest';
import { drawingOf } from './geometry.js';

/** The first picture of a view, as the edges and coordinates that test/support/geometry.js takes. */
export function shown(problem, answer) {
  const { vertices, edges } = problem.view(answer).pictures[0].scene;
  return {
    vertices,
    edges: edges.map(({ from, to }) => [from, to]),
    drawing: drawingOf(vertices),
  };
}

export function play(problem, turns, from = problem.blank) {
  let answer = from;
  for (const { vertex, picks } of turns) {
    expect(shown(problem, answer).vertices[vertex].action).toBeTruthy();
    for (let i = 0; i < picks; i++) answer = problem.act(answer, { kind: 'vertex', picture: 0, id: vertex });
  }
  return answer;
}
