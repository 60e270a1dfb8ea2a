import { leastAhead, leastValues } from '#core/entries/bends';
import { aheadIn, worstFrom } from '#core/entries/drawings';
import { italic, pathMarks, say, sketch, stress, type Mark, type Scene, type Tone } from '#core/entries/scenes';
import type { ProofFrame } from '#core/entries/stories';
import { vertexNamed, type Vertex } from '#core/entries/trees';
import { drawn } from './drawn';
import { arrowValue } from './ranks';

/** Settled everywhere. Even so, the value from w towards v is above its least. */
export const SETTLED = drawn('p-v p-q v-x v-w q-a q-b x-c w-d', [
  '. b . . . . .', //
  'a q p . v x c',
  '. . . . w . .',
  '. . . . d . .',
]);

/** The proof that a matched, settled branch shows its least value, and that settled everywhere is balanced everywhere. */
export function matched(): ProofFrame[] {
  const { tree, drawing } = SETTLED;
  const [p, v, q, x, w] = [...'pvqxw'].map((label) => vertexNamed(tree, label));
  const f = (from: Vertex, to: Vertex): number => leastAhead(tree, leastValues(tree), from, to);
  const least = (from: Vertex, to: Vertex, tone: Tone = 'witness'): Mark => arrowValue(from, to, f(from, to), tone);
  const draw = (summary: string, marks: readonly Mark[], names: Record<Vertex, string>): Scene =>
    sketch(tree, drawing, names, { summary, marks });
  const names = { [p]: 'p', [v]: 'v', [q]: 'q' };
  const meaning = (from: Vertex, to: Vertex): { means: string; lights: Vertex[][] } => ({
    means: `This least value is ${f(from, to)} here.`,
    lights: [[from, to]],
  });
  const symbols = { 'f(p,q)': meaning(p, q), 'f(p,v)': meaning(p, v), 'f(v,p)': meaning(v, p) };
  const seen = aheadIn(tree, drawing, w, v);

  return [
    {
      scene: draw(
        'The least values at p and v are shown.',
        [least(p, q), least(p, v), least(v, p), least(v, x), least(v, w)],
        names,
      ),
      sentence: say`The ${stress('witness', 'least values')} at ${italic('p')} and ${italic('v')}.`,
      symbols,
    },
    {
      scene: draw(
        'The way back faces the largest branch onward.',
        [{ kind: 'highlight', path: [p, v, x], tone: 'focus' }, least(p, v, 'focus'), least(v, x), least(v, w)],
        names,
      ),
      sentence: say`The branch shows max(${f(v, x)}, ${f(v, w)} + 1) = ${aheadIn(tree, drawing, p, v)}.`,
      symbols,
    },
    {
      scene: draw('A worst path from w is marked.', pathMarks(drawing, worstFrom(tree, drawing, w, v)), { [w]: 'w' }),
      sentence: say`The branch above ${italic('w')} is unmatched. It shows ${seen}, and its least value is ${f(w, v)}.`,
    },
  ];
}
