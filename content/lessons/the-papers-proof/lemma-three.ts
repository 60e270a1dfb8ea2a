import { aheadIn, boxOf } from '#core/entries/drawings';
import { frameAround, italic, say, stress, type Mark, type Scene, type Tone } from '#core/entries/scenes';
import type { ProofFrame } from '#core/entries/stories';
import { rootAt, type DrawnTree, type Vertex } from '#core/entries/trees';
import { drawn } from './drawn';
import { arrowValue, pairSketch, ranksOf } from './ranks';

const CHAINS = 'p-v v-w v-c w-x w-d x-e x-g p-a a-b';
const P = 0;
const V = 1;
const W = 2;
const C = 3;
const X = 4;
const D = 5;

/** Before the call on (p, v), after the step at w, and after the step at v. */
export const CALL = [
  ['.', 'p . v c', 'a b w x e', '. . d g'],
  ['.', 'p . v c', 'a b w d', '. g x', '. . e'],
  ['. . c . d', 'p . v . w x e', 'a b . . . g'],
].map((rows) => drawn(CHAINS, rows));

/** The proof of Lemma 3. */
export function lemmaThree(): ProofFrame[] {
  const [before, between, after] = CALL;
  const value = ({ tree, drawing }: DrawnTree, from: Vertex, to: Vertex): number => aheadIn(tree, drawing, from, to);
  const shown = (example: DrawnTree, from: Vertex, to: Vertex, tone: Tone): Mark =>
    arrowValue(from, to, value(example, from, to), tone);
  const { parent } = rootAt(before.tree, P);
  const critical = (...starts: Vertex[]): Mark[] =>
    starts
      .flatMap((u) => rootAt(before.tree, u, parent[u]).order)
      .map((u) => ({ kind: 'highlight', path: [parent[u], u], tone: 'witness' }));
  const draw = (
    example: DrawnTree,
    summary: string,
    marks: readonly Mark[],
    names: Record<Vertex, string> = { [W]: 'w' },
  ): Scene =>
    pairSketch(example, [P, V], { frame: frameAround(boxOf(example.drawing), 6.3, 4.3), summary, marks }, names);
  const ranks = ranksOf(after, [P, V], 2);
  const { '(p,v)': pair, 'T(p,v)': whole } = ranks.symbols;
  const symbols = {
    '(p,v)': pair,
    'T(p,v)': whole,
    '(v,w)': { means: 'The pair from v towards w.', lights: [[V, W]] },
  };
  const atV = (example: DrawnTree): Mark[] => [
    shown(example, V, P, 'picked'),
    ...[W, C].map((u) => shown(example, V, u, 'focus')),
  ];

  return [
    {
      scene: draw(before, 'The values at v are shown.', atV(before)),
      sentence: say`From ${italic('v')} ${stress('picked', say`back to ${italic('p')}`)} the value is ${value(before, V, P)}, and no other is larger.`,
      symbols,
    },
    {
      scene: draw(before, 'The values at w are shown.', [
        shown(before, W, V, 'picked'),
        ...[X, D].map((u) => shown(before, W, u, 'focus')),
      ]),
      sentence: say`At ${italic('w')} too, ${stress('picked', 'the way back')} is a largest.`,
      symbols,
    },
    {
      scene: draw(between, 'The pairs beyond v are critical.', [...critical(W, C), ...atV(between)]),
      sentence: say`The calls have straightened ${italic('w')}. Every ${stress('witness', 'shaded pair')} is critical.`,
      symbols,
    },
    {
      scene: draw(after, 'p faces the largest branch beyond v.', [...critical(V), ...ranks.marks], {}),
      sentence: say`Here max(${ranks.b[0]}, ${ranks.b[1]} + 1) = ${value(after, P, V)}. Before the call, ${value(before, P, V)} bends lay ahead of ${italic('p')}.`,
      symbols: ranks.symbols,
    },
  ];
}
