import { leastAhead, leastValues } from '#core/entries/bends';
import { italic, pathMarks, say, sketch, writing, type Mark, type Scene } from '#core/entries/scenes';
import type { ProofFrame } from '#core/entries/stories';
import { pathNamed } from '#core/entries/trees';
import { drawn } from './drawn';

/** The smallest tree with a least value of 3. */
export const HIGH_PAIR = drawn('p-v g-v-h b-g-j e-h-m a-b-c d-e-f i-j-k l-m-n', [
  'a b c . d e f', //
  '. g . v . h .',
  'i j k p l m n',
]);

/** The proof that b(T) ≥ 2k − 2 where k is a least value. */
export function fallsShort(): ProofFrame[] {
  const { tree, drawing } = HIGH_PAIR;
  const [p, v] = tree.edges[0];
  const k = leastAhead(tree, leastValues(tree), p, v);
  const written = [
    writing(3.15, 1.5, 'k', 'witness', 'start'),
    ...[2.1, 3.9].map((x) => writing(x, 0.68, 'k − 1', 'witness')),
  ];
  const draw = (summary: string, marks: readonly Mark[] = []): Scene =>
    sketch(
      tree,
      drawing,
      { [p]: 'p', [v]: 'v' },
      {
        summary,
        marks: [...marks, { kind: 'arrow', from: p, to: v, tone: 'witness' }, ...written],
      },
    );
  const symbols = {
    k: { means: `The largest least value in the tree: here ${k}.`, lights: [pathNamed(tree, 'p', 'a')] },
    'k-1': { means: `Here ${k - 1} in each branch.`, lights: [pathNamed(tree, 'v', 'a'), pathNamed(tree, 'v', 'f')] },
  };
  const scene = draw('Two branches of v have least value k − 1.');
  return [
    { scene, sentence: say`Here ${italic('k')} = ${k}.`, symbols },
    {
      scene,
      sentence: say`Here ${italic('k')} = ${k}.`,
      symbols,
      answered: {
        scene: draw('A path joins the two branches.', pathMarks(drawing, pathNamed(tree, 'a', 'f'))),
        sentence: say`The best pair forces ${k}, but the tree needs ${2 * k - 2}.`,
      },
    },
  ];
}
