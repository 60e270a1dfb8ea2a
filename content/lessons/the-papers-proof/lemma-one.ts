import { aheadIn, worstFrom } from '#core/entries/drawings';
import { counted, italic, pathMarks, say, type Mark } from '#core/entries/scenes';
import type { Frame, ProofFrame } from '#core/entries/stories';
import type { Edge } from '#core/entries/trees';
import { drawn } from './drawn';
import { pairSketch, ranksOf } from './ranks';

/** The value of its first edge is b^2 + 1, and yet it can fall, because the bend at b is needless. */
export const LOOKS_STUCK = drawn('p-v v-a v-b v-c a-d a-e b-g p-q p-r', [
  '. r . b g e .', //
  'q p . v . a d',
  '. . . c . . .',
]);

/** Its first edge is critical by rule 1, and its second by rule 2. */
export const BOTH_RULES = drawn('q-p p-v p-r v-a v-b a-d a-e b-g b-h', [
  '. . . . . . e', //
  'q . p . v . a',
  '. . r g b h d',
]);

export function looksStuck(): Frame {
  const { tree, drawing } = LOOKS_STUCK;
  const [pair] = tree.edges;
  const { marks, b } = ranksOf(LOOKS_STUCK, pair, 3);
  return {
    scene: pairSketch(LOOKS_STUCK, pair, {
      summary: `The values beyond v are ${b.join(', ')}.`,
      marks: [{ kind: 'arrow', from: pair[0], to: pair[1], tone: 'picked' }, ...marks],
    }),
    sentence: say`The two largest values beyond ${italic('v')} tie at ${b[0]}, and one turns. So ${aheadIn(tree, drawing, ...pair)} bends lie ahead of ${italic('p')}.`,
  };
}

/** The proof of Lemma 1 and Corollary 1. */
export function lemmaOne(): ProofFrame[] {
  const { tree, drawing } = BOTH_RULES;
  const [inherited, forced] = tree.edges;
  const toLeaf = tree.edges[5];
  const value = aheadIn(tree, drawing, ...forced);
  const step = (
    pair: Edge,
    count: number,
    summary: string,
    more: readonly Mark[] = [],
  ): Omit<ProofFrame, 'sentence'> => {
    const { marks, symbols } = ranksOf(BOTH_RULES, pair, count);
    return { scene: pairSketch(BOTH_RULES, pair, { summary, marks: [...more, ...marks] }), symbols };
  };
  const path = (pair: Edge): Mark[] => [
    { kind: 'highlight', path: worstFrom(tree, drawing, ...pair), tone: 'witness' },
  ];
  return [
    { ...step(toLeaf, 0, 'v is a leaf.', path(toLeaf)), sentence: say`The smallest case: no bend lies ahead.` },
    {
      ...step(inherited, 1, 'The largest branch lies straight on.', path(inherited)),
      sentence: say`Rule 1: the ${value} is inherited.`,
    },
    {
      ...step(forced, 2, 'Two branches tie, and one turns.', path(forced)),
      sentence: say`Rule 2: ${value - 1} + 1 = ${value}.`,
    },
    {
      ...step(inherited, 0, 'A path from p is marked.', pathMarks(drawing, worstFrom(tree, drawing, ...inherited))),
      sentence: say`Every drawing of this tree has a path with ${counted(value, 'bend')} or more.`,
    },
  ];
}
