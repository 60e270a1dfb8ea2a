// Plays an exercise whose answer is a list of turns, through what its view offers.
import assert from 'node:assert';
import { gripOn } from '#core/scene/grip';
import { adjacency, drawingOf, turnsAt } from './geometry.js';

/** The first picture of a view, as the edges and coordinates that test/support/geometry.js takes. */
export function shown(problem, answer) {
  const { vertices, edges } = problem.view(answer).pictures[0].scene;
  return {
    vertices,
    edges: edges.map(({ from, to }) => [from, to]),
    drawing: drawingOf(vertices),
  };
}

/** Which pairs of the vertex's neighbours meet at a corner. */
function cornersAt(problem, answer, vertex) {
  const { edges, drawing } = shown(problem, answer);
  const around = adjacency(edges).get(vertex);
  return String(around.flatMap((a) => around.map((b) => a < b && turnsAt(drawing, a, vertex, b))));
}

/** Reaches the pairing of each turn with one swing that the picture offers. */
export function play(problem, turns, from = problem.blank) {
  let answer = from;
  for (const turn of turns) {
    const wanted = cornersAt(problem, [...answer, turn], turn.vertex);
    const { scene } = problem.view(answer).pictures[0];
    const before = answer;
    answer = scene.vertices
      .filter(({ hinge }) => hinge === turn.vertex)
      .flatMap(({ id }) => gripOn(scene, id).headings.map((heading) => ({ pivot: turn.vertex, branch: id, heading })))
      .map((swing) => problem.act(before, { kind: 'swing', swing }))
      .find((tried) => cornersAt(problem, tried, turn.vertex) === wanted);
    assert(answer, `No swing at ${turn.vertex} makes this turn.`);
  }
  return answer;
}

/** The actions of `play`. */
export function playedSwings(problem, turns) {
  return play(problem, turns).flatMap(({ swings }) => swings.map((swing) => ({ kind: 'swing', swing })));
}
