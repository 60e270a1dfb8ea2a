import { leastAhead, leastValues } from '#core/entries/bends';
import { aheadIn, boxOf } from '#core/entries/drawings';
import { frameAround, italic, pathMarks, say, sketch, stress, type Mark, type Scene } from '#core/entries/scenes';
import type { ProofFrame } from '#core/entries/stories';
import type { DrawnTree, Vertex } from '#core/entries/trees';
import { drawn } from './drawn';
import { arrowValue, ranksOf } from './ranks';

const P = 0;
const V = 1;
const U = 2;
const Q = 3;
const A = 4;
const B = 5;

/** As the letter, as the algorithm draws it, and with p and q exchanged. */
export const THE_H = [
  ['. b . q', '. u . v', '. a . p'],
  ['. b', 'a u . v . q', '. . . p'],
  ['. b . q', 'a u . v . p'],
].map((rows) => drawn('p-v-u v-q u-a u-b', rows));

/** Why no critical pair accounts for the two bends of the H. */
export function theH(): ProofFrame[] {
  const [letter, balanced, exchanged] = THE_H;
  const { tree } = letter;
  const f = (from: Vertex, to: Vertex): number => leastAhead(tree, leastValues(tree), from, to);
  const draw = ({ drawing }: DrawnTree, summary: string, marks: readonly Mark[]): Scene =>
    sketch(
      tree,
      drawing,
      { [P]: 'p', [V]: 'v', [Q]: 'q' },
      { frame: frameAround(boxOf(drawing), 6.3, 3.3), summary, marks },
    );
  const middle = [arrowValue(U, V, f(U, V), 'witness'), arrowValue(V, U, f(V, U), 'witness')];
  const ranks = ranksOf(balanced, [P, V], 2);
  const { symbols } = ranks;
  const worst = [P, V, U, B];
  const bends = aheadIn(tree, balanced.drawing, P, V);
  const atLeaves = [P, Q, A, B].map((leaf) =>
    arrowValue(leaf, tree.neighbours[leaf][0], f(leaf, tree.neighbours[leaf][0]), 'witness'),
  );

  return [
    {
      scene: draw(letter, 'The middle edge forces a bend each way.', [...pathMarks(letter.drawing, worst), ...middle]),
      sentence: say`The H needs ${f(U, V)} + ${f(V, U)} = ${f(U, V) + f(V, U)} bends.`,
    },
    {
      scene: draw(balanced, 'A worst path starts at p.', [
        { kind: 'highlight', path: worst, tone: 'worst' },
        ...ranks.marks.filter(isValue),
      ]),
      sentence: say`A balanced drawing, with ${bends} bends ahead of ${italic('p')}.`,
      symbols: { 'b^1': symbols['b^1'], 'b^2': symbols['b^2'], '(p,v)': symbols['(p,v)'] },
    },
    {
      scene: draw(
        exchanged,
        'p lies straight on, and the worst path starts at q.',
        pathMarks(exchanged.drawing, [Q, V, U, B]),
      ),
      sentence: say`Now ${aheadIn(tree, exchanged.drawing, P, V)} bend lies ahead of ${italic('p')}, and ${aheadIn(tree, exchanged.drawing, Q, V)} ahead of ${italic('q')}.`,
    },
    {
      scene: draw(letter, 'Each pair that does not end at a leaf has its least value.', [...atLeaves, ...middle]),
      sentence: say`The ${stress('witness', 'least values')}. Those into a leaf are 0.`,
    },
  ];
}

/** The values of a ranking, without the names of its neighbours. */
function isValue(mark: Mark): boolean {
  return mark.kind === 'text' && mark.tone === 'focus';
}
