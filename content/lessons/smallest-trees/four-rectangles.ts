import { smallestSize } from '#core/entries/bends';
import { frameAround, italic, say, type Mark, type Scene, type Tone } from '#core/entries/scenes';
import type { Meaning, ProofFrame } from '#core/entries/stories';
import { sketchOf, writing } from './sketch';

const SIDE = 3.4;
const LEFT = 1.3;
const frame = frameAround({ left: 0, top: 0, right: 6, bottom: 3 });
const [k, n, x, y] = [...'knxy'].map(italic);

const three = sketchOf('z-y z-q z-r y-a y-b a-c a-d b-e b-f', ['. q . . c', 'r z . y a d', '. . . b e', '. . . f']);

function line(key: string, corners: readonly (readonly number[])[], tone: Tone, width: number): Mark {
  const points = corners.map(([across, down]) => ({ x: LEFT + across, y: down }));
  return { kind: 'strand', key, points, tone, width, opacity: tone === 'picked' ? 0.35 : undefined };
}

/** Four rectangles of sides `long` and `short`, chasing each other round a square. */
function pinwheel(long: number, short: number): Pick<ProofFrame, 'scene' | 'symbols'> {
  const [a, b] = [long, short].map((side) => (SIDE * side) / (long + short));
  const outline = (left: number, top: number, width: number, height: number): number[][] => [
    [left, top],
    [left + width, top],
    [left + width, top + height],
    [left, top + height],
    [left, top],
  ];
  const places = [
    [0, 0, a, b],
    [a, 0, b, a],
    [b, a, a, b],
    [0, b, b, a],
  ];
  const outlines = places.map(([left, top, width, height]) => outline(left, top, width, height));
  const glowing = (means: string, ...lines: number[][][]): Meaning => ({
    means,
    marks: lines.map((corners, i) => line(`glow ${i}`, corners, 'picked', 0.25)),
  });
  const scene: Scene = {
    vertices: [],
    edges: [],
    marks: [
      ...outlines.map((corners, i) => line(`rectangle ${i}`, corners, 'ink', 0.04)),
      ...places.map(([left, top, width, height]) => writing(LEFT + left + width / 2, top + height / 2, 'xy', 'ink')),
      writing(LEFT + a / 2, -0.35, `x = ${long}`),
      writing(LEFT + a + b / 2, -0.35, `y = ${short}`),
    ],
    frame,
    plain: true,
    description: `Four rectangles, each ${long} by ${short}, lie in a square of side ${long + short}. They leave ${long === short ? 'no hole' : 'a hole in the middle'}.`,
  };
  return {
    scene,
    symbols: {
      x: glowing(`One side of a rectangle: here ${long}.`, outlines[0].slice(0, 2)),
      y: glowing(`The other side: here ${short}.`, outlines[1].slice(0, 2)),
      'x+y': glowing(`The side of the square: here ${long + short}.`, outline(0, 0, SIDE, 0).slice(0, 2)),
      '4xy': glowing(`The area of the four rectangles: here ${4 * long * short}.`, ...outlines),
    },
  };
}

/** The proof of Theorem 3. */
export const FOUR_RECTANGLES: readonly ProofFrame[] = [
  {
    scene: three.scene({
      frame,
      names: { z: 'z', y: 'z′' },
      marks: [writing(1, 1.75, 'y − 1 vertices'), writing(4.85, 2.75, 'x − 1 vertices')],
      summary: 'The edge from z to z′ has 3 vertices on the side of z, and 7 on the side of z′.',
    }),
    sentence: say`Here ${italic('s')} = 2 and ${italic('t')} = 1, with ${n} = ${smallestSize(3)} vertices.`,
    symbols: {
      s: { means: 'The least value from z through z′.', lights: three.edgesBeyond('z', 'y') },
      t: { means: 'The least value from z′ through z.', lights: three.edgesBeyond('y', 'z') },
      x: { means: 'One more than the fewest vertices that this side can have.', lights: three.each('yabcdef') },
      y: { means: 'One more than the fewest vertices that this side can have.', lights: three.each('zqr') },
    },
  },
  { ...pinwheel(8, 4), sentence: say`For ${k} = 3 they leave a hole: ${4 * 8 * 4} is less than ${(8 + 4) ** 2}.` },
  { ...pinwheel(8, 8), sentence: say`For even ${k} the hole can close. Then ${x} = ${y}, and the bound is met.` },
];
