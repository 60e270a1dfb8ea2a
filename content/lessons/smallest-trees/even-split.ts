import { fullBinarySize, smallestSize } from '#core/entries/bends';
import { frameAround, italic, say, stress } from '#core/entries/scenes';
import type { Meaning, ProofFrame } from '#core/entries/stories';
import { arrow, rankedValue, sketchOf, writing, type Sketch } from './sketch';

const S = 3;
const T = 1;
const CORE = 'z-y y-a y-b a-c a-d b-i b-j z-q z-r';
const OLD_LEAVES = 'c-e c-f d-g d-h i-k i-l j-m j-n';
const NEW_LEAVES = 'q-A q-B r-C r-D';
const UPPER_ROWS = ['. . g . . . m', '. h d . . . j n', 'e c a . y . b i k'];
const LOWER_ROW = '. . A q z r C';

/** A tree with four bends, split 3 + 1 at the edge from z to y; the change to 2 + 2; and what is left. */
export const SPLITS = {
  uneven: sketchOf(`${CORE} ${OLD_LEAVES} a-w r-x`, [...UPPER_ROWS, '. f w . . . . l', '. . . q z r x']),
  changing: sketchOf(`${CORE} ${OLD_LEAVES} ${NEW_LEAVES}`, [...UPPER_ROWS, '. f . B . D . l', LOWER_ROW]),
  even: sketchOf(`${CORE} ${NEW_LEAVES}`, [...UPPER_ROWS, '. . . B . D', LOWER_ROW]),
};

const { uneven, changing, even } = SPLITS;
const look = { frame: frameAround({ left: 0.2, top: 0.2, right: 7.8, bottom: 4.2 }), names: { z: 'z', y: 'z′' } };

function sides(sketch: Sketch): Record<string, Meaning> {
  return {
    s: { means: 'The least value from z through z′.', lights: sketch.edgesBeyond('z', 'y') },
    t: { means: 'The least value from z′ through z.', lights: sketch.edgesBeyond('y', 'z') },
  };
}

const atWitness = [
  ...rankedValue(5.15, 2.75, 1, { before: 's = ' }),
  ...rankedValue(3.4, 4.38, 2),
  ...rankedValue(4.6, 4.38, 3),
];
const values = [writing(4, 1.3, `s = ${S}`), writing(3.3, 3.3, `t = ${T}`)];

/** The proof of Theorem 2. */
export const EVEN_SPLIT: readonly ProofFrame[] = [
  {
    scene: uneven.scene({
      ...look,
      marks: [arrow('z', 'y'), ...atWitness],
      summary: `The witness z has branches with least values ${S}, 0 and 0. The largest is through z′.`,
    }),
    sentence: say`Here ${italic('k')} = ${S + T}, and the values at ${italic('z')} are ${S}, 0 and 0.`,
    symbols: {
      ...sides(uneven),
      f_1: { means: `The largest least value at z: here ${S}.`, lights: uneven.edgesBeyond('z', 'y') },
      f_2: { means: 'The second largest: here 0.', lights: uneven.edgesBeyond('z', 'q') },
      f_3: { means: 'The third largest: here 0.', lights: uneven.edgesBeyond('z', 'r') },
    },
    answered: {
      scene: uneven.scene({
        ...look,
        marks: [arrow('y', 'z'), ...atWitness, values[1]],
        summary: `From z′ through z the least value is ${T}.`,
      }),
      sentence: say`The edge splits the ${S + T} bends as ${S} + ${T}.`,
    },
  },
  {
    scene: uneven.scene({
      ...look,
      cut: 'wx',
      marks: values,
      summary: `Without two spare leaves, the sides are full binary trees of heights ${S} and ${T}.`,
    }),
    sentence: say`At least ${fullBinarySize(S)} + ${fullBinarySize(T)} vertices. The dashed ones are spare.`,
    symbols: sides(uneven),
  },
  {
    scene: changing.scene({
      ...look,
      cut: 'efghklmn',
      fresh: 'ABCD',
      marks: [writing(4, 0.6, `save ${2 ** S}`, 'ink'), writing(7.2, 4.1, `pay ${2 ** (T + 1)}`, 'fresh')],
      summary: 'The larger side loses its leaves, and the smaller side grows a level.',
    }),
    sentence: say`From ${S} + ${T} to ${S - 1} + ${T + 1}: ${2 ** S} vertices go, and ${stress('fresh', `${2 ** (T + 1)} come`)}.`,
    symbols: {
      ...sides(changing),
      '2^s': { means: 'The last level of the larger side.', lights: changing.each('efghklmn') },
      '2^{t+1}': { means: 'A new level for the smaller side.', lights: changing.each('ABCD') },
    },
  },
  {
    scene: even.scene({
      ...look,
      marks: [writing(4, 1.3, `s = ${S - 1}`), writing(4, 4.55, `t = ${T + 1}`)],
      summary: `Two full binary trees of height ${S - 1}, joined at their roots z and z′.`,
    }),
    sentence: say`The smallest tree with ${S + T} bends has ${smallestSize(S + T)} vertices.`,
    symbols: sides(even),
  },
];
