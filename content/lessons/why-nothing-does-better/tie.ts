import { aheadIn } from '#core/entries/drawings';
import { italic, say, sketch, writing } from '#core/entries/scenes';
import type { ProofFrame } from '#core/entries/stories';
import { A, B, C, EAST, HUB_FRAME, hubDrawing, hubTree, NORTH, SOUTH, V, WEST } from './hub';

// Beyond the vertices of any figure's tree, so that this picture takes its place and does not grow out of it.
const APART = 100;

/** A balanced vertex at which the way back faces neither of the largest branches onward. */
export function tieFrame(): ProofFrame {
  const tree = hubTree(3);
  const drawing = hubDrawing(tree, [EAST, NORTH, SOUTH, WEST]);
  const [x, y, back] = [A, B, C].map((u) => aheadIn(tree, drawing, V, u));
  const scene = sketch(
    tree,
    drawing,
    { [V]: 'v' },
    {
      frame: HUB_FRAME,
      summary: 'Two branches tie with the way back, and face each other.',
      marks: [
        { kind: 'highlight', path: [A + APART, V + APART, B + APART], tone: 'focus' },
        writing(0.2, -0.55, `x = ${x}`, 'focus', 'start'),
        writing(0.2, 0.55, `y = ${y}`, 'focus', 'start'),
        writing(-1.1, -0.3, `back: ${back}`, 'picked'),
      ],
    },
  );
  const light = (u: number): number[][] => tree.neighbours[u].map((w) => [u + APART, w + APART]);
  return {
    scene: {
      ...scene,
      vertices: scene.vertices.map((vertex) => ({ ...vertex, id: vertex.id + APART })),
      edges: scene.edges.map(({ from, to }) => ({ from: from + APART, to: to + APART })),
    },
    sentence: say`Another tree, with a tie at ${italic('v')}. Still max(${x},\u00a0${y}\u00a0+\u00a01) = ${aheadIn(tree, drawing, C, V)}.`,
    symbols: {
      x: { means: `The largest value onward: here ${x}.`, lights: light(A) },
      y: { means: `The second value onward: here ${y}.`, lights: light(B) },
    },
  };
}
