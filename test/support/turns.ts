// Plays an exercise whose answer is a list of turns, through what its view offers.
import assert from 'node:assert';
import type { Turn } from '#core/exercises/parts/turns';
import type { Action, Problem } from '#core/exercises/problem';
import { gripOn } from '#core/scene/grip';
import type { SceneVertex } from '#core/scene/scene';
import { adjacency, drawingOf, turnsAt, type Coordinates, type Edges } from './geometry.ts';

type Turns = readonly Turn[];
type ProblemOfTurns = Pick<Problem<Turns>, 'blank' | 'view' | 'act'>;

interface Shown {
  readonly vertices: readonly SceneVertex[];
  readonly edges: Edges;
  readonly drawing: Coordinates;
}

/** The first picture of a view, as the edges and coordinates that test/support/geometry.ts takes. */
export function shown<Answer>(problem: Pick<Problem<Answer>, 'view'>, answer: Answer): Shown {
  const { vertices, edges } = problem.view(answer).pictures[0].scene;
  return {
    vertices,
    edges: edges.map(({ from, to }) => [from, to]),
    drawing: drawingOf(vertices),
  };
}

/** Which pairs of the vertex's neighbours meet at a corner. */
function cornersAt(problem: ProblemOfTurns, answer: Turns, vertex: number): string {
  const { edges, drawing } = shown(problem, answer);
  const around = adjacency(edges).get(vertex) ?? [];
  return String(around.flatMap((a) => around.map((b) => a < b && turnsAt(drawing, a, vertex, b))));
}

/** Reaches the pairing of each turn with one swing that the picture offers. */
export function play(problem: ProblemOfTurns, turns: Turns, from = problem.blank): Turns {
  let answer = from;
  for (const turn of turns) {
    const wanted = cornersAt(problem, [...answer, turn], turn.vertex);
    const { scene } = problem.view(answer).pictures[0];
    const before = answer;
    const reached = scene.vertices
      .filter(({ hinge }) => hinge === turn.vertex)
      .flatMap(
        ({ id }) => gripOn(scene, id)?.headings.map((heading) => ({ pivot: turn.vertex, branch: id, heading })) ?? [],
      )
      .map((swing) => problem.act(before, { kind: 'swing', swing }))
      .find((tried) => cornersAt(problem, tried, turn.vertex) === wanted);
    assert(reached, `No swing at ${turn.vertex} makes this turn.`);
    answer = reached;
  }
  return answer;
}

/** The actions of `play`. */
export function playedSwings(problem: ProblemOfTurns, turns: Turns): Action[] {
  const swings = play(problem, turns).flatMap((turn) => ('swings' in turn ? turn.swings : []));
  return swings.map((swing) => ({ kind: 'swing', swing }));
}
