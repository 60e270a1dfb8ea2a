import { fullBinarySize } from '#core/entries/bends';
import { frameAround, italic, say } from '#core/entries/scenes';
import type { Meaning, ProofFrame } from '#core/entries/stories';
import { arrow, rankedValue, sketchOf, writing, type Sketch } from './sketch';

const K = 2;
const FORKS = 'a-g g-h g-i c-d c-e';
const LOWER_ROWS = ['. . . g i . e', '. . . h'];

/** A branch with least value 2, beyond the edge from p, as it loses one kind of waste after another. */
export const PRUNED = [
  sketchOf(`p-v-a v-x a-w a-b-c ${FORKS}`, ['. x . w', 'p v . a . b c d', ...LOWER_ROWS]),
  sketchOf(`p-a a-w a-b-c ${FORKS}`, ['. . . w', '. p . a . b c d', ...LOWER_ROWS]),
  sketchOf(`p-a a-c ${FORKS}`, ['.', '. p . a . c d', '. . . g i e', '. . . h']),
];

const frame = frameAround({ left: 0, top: 0, right: 7, bottom: 3 });
const [wasteful, tied, full] = PRUNED;
const k = italic('k');

function meanings(sketch: Sketch, [v, first, second]: string): Record<string, Meaning> {
  const whole = { means: `The least value of the whole branch: here ${K}.`, lights: sketch.edgesBeyond('p', v) };
  return {
    k: whole,
    'f(p,v)': whole,
    f_1: { means: 'The largest least value beyond v.', lights: sketch.edgesBeyond(v, first) },
    f_2: { means: 'The second largest least value beyond v.', lights: sketch.edgesBeyond(v, second) },
  };
}

const opening = {
  frame,
  names: { p: 'p', v: 'v' },
  marks: [
    arrow('p', 'v'),
    writing(0.5, 1.45, 'k'),
    ...rankedValue(1.75, 1.4, 1, { after: `= ${K}` }),
    ...rankedValue(1.45, 0.25, 2, { after: '= 0' }),
  ],
};
const later = { frame, names: { p: 'p', a: 'v' } };
const entry = [arrow('p', 'a'), writing(2, 0.6, `k = ${K}`)];
const halves = [
  ...entry,
  ...rankedValue(3.85, 0.55, 1, { after: `= ${K - 1}` }),
  ...rankedValue(1.9, 1.7, 2, { after: `= ${K - 1}` }),
];

/** The proof of Lemma 4. */
export const CHEAPEST_BRANCH: readonly ProofFrame[] = [
  {
    scene: wasteful.scene({ ...opening, summary: `Beyond v lie a branch with least value ${K} and a leaf.` }),
    sentence: say`A branch with ${k} = ${K} and ${wasteful.tree.labels.length - 1} vertices. Is it a smallest one?`,
    symbols: meanings(wasteful, 'vax'),
    answered: {
      scene: wasteful.scene({ ...opening, cut: 'vx', summary: 'The vertex v and its leaf are cut away.' }),
      sentence: say`The dashed part can go. The rest still has value ${K}.`,
    },
  },
  {
    scene: tied.scene({ ...later, cut: 'w', marks: halves, summary: 'Two branches tie at v. A third is cut away.' }),
    sentence: say`The new first vertex is ${italic('v')}. The tie there makes the value, so the third branch can go.`,
    symbols: meanings(tied, 'abg'),
  },
  {
    scene: full.scene({ ...later, marks: halves, summary: 'Each branch beyond v is now a vertex with two leaves.' }),
    sentence: say`The branch on the right had a vertex to spare.`,
    symbols: meanings(full, 'acg'),
  },
  {
    scene: full.scene({
      ...later,
      marks: [...entry, writing(5.6, 2.9, `1 + 2 + 4 = ${fullBinarySize(K)}`, 'fresh')],
      summary: `A full binary tree of height ${K}, with root v.`,
    }),
    sentence: say`The full binary tree of height ${K} is all that is left.`,
    symbols: {
      1: { means: 'The root.', lights: full.each('a') },
      2: { means: 'Its children.', lights: full.each('cg') },
      '2^k': { means: `The leaves: here ${2 ** K}.`, lights: full.each('dehi') },
    },
  },
];
