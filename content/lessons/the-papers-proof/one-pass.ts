import { leastAhead, leastBranches, leastValues } from '#core/entries/bends';
import { aheadIn } from '#core/entries/drawings';
import {
  frameAround,
  indexed,
  italic,
  numeral,
  say,
  sketch,
  stress,
  writing,
  type Mark,
  type Scene,
  type Sentence,
} from '#core/entries/scenes';
import type { Meaning, ProofFrame } from '#core/entries/stories';
import { branch, makeTree, pathBetween, type DrawnTree, type Vertex } from '#core/entries/trees';
import { drawn } from './drawn';

// In each example v is at (3, 1), and home begins at d below it. The last vertex is the new leaf.
const V = 0;
const SECOND = 2;
const HOME = 3;
const FORKS = 'v-l v-r v-d d-x l-j l-k r-m r-n';
export const MOMENTS = {
  tooHigh: drawn(`${FORKS} x-e`, ['.', 'j l . v . r m', '. k . d . n', '. . . x e']),
  large: drawn('v-l v-r v-d d-x d-e', ['. . . l', '. . . v . r', '. . . d e', '. . . x']),
  sideBranch: drawn(`${FORKS} d-e`, ['.', 'j l . v . r m', '. k . d e n', '. . . x']),
  parent: drawn('v-l v-r v-d', ['.', '. l . v . r', '. . . d']),
};
const FRAME = frameAround({ left: 0, top: 0.3, right: 6, bottom: 3 });

/** The proof's g, h_0, h and a at v. */
export function numbersOf({ tree, drawing }: DrawnTree): { g: number; h0: number; h: number; a: number } {
  const least = leastValues(tree);
  const old = makeTree(tree.labels.slice(0, -1), tree.edges.slice(0, -1));
  return {
    g: leastBranches(tree, least, V).filter(({ neighbour }) => neighbour !== HOME)[1].value,
    h0: HOME < old.labels.length ? leastAhead(old, leastValues(old), V, HOME) : -1,
    h: leastAhead(tree, least, V, HOME),
    a: aheadIn(tree, drawing, V, HOME),
  };
}

function moment(example: DrawnTree, sentence: Sentence, more: readonly Mark[] = []): ProofFrame {
  const { tree, drawing } = example;
  const { g, h0, h, a } = numbersOf(example);
  const leaf = tree.labels.length - 1;
  const edgesOf = (u: Vertex, without?: Vertex): Vertex[][] =>
    branch(tree, V, u).flatMap((w) => (w === without ? [] : [pathBetween(tree, w, V).slice(0, 2)]));
  const scene = sketch(
    tree,
    drawing,
    { [V]: 'v' },
    {
      frame: FRAME,
      summary: `Home lies below v. Here g is ${g}, h0 is ${h0}, h is ${h} and a is ${a}.`,
      vertex: (u) => (u === leaf ? { tone: 'fresh', ringed: true } : {}),
      marks: [
        ...edgesOf(HOME).map((path): Mark => ({ kind: 'highlight', path, tone: 'fresh' })),
        ...more,
        writing(4, 0.68, `g = ${g}`, 'witness'),
        writing(2.75, 1.55, `a = ${a}`, 'focus', 'end'),
        writing(2.75, 2.15, 'home', 'fresh', 'end'),
        ...indexed(0.65, 2.75, `h_0 = ${numeral(h0)}`, 'witness'),
        writing(2.75, 2.75, `h = ${h}`, 'witness', 'end'),
      ],
    },
  );
  const symbols: Record<string, Meaning> = {
    g: { means: `Outside home, the second largest of the least values: here ${g}.`, lights: edgesOf(SECOND) },
    h_0: { means: `Home’s least value before the new leaf: here ${numeral(h0)}.`, lights: edgesOf(HOME, leaf) },
    h: { means: `Home’s least value with the new leaf: here ${h}.`, lights: edgesOf(HOME) },
    a: { means: `The value that v sees in home: here ${a}.`, lights: [pathBetween(tree, V, leaf)] },
  };
  return { scene, sentence, symbols };
}

/** Two copies of v, one along and one across. Their ids keep clear of those of the other pictures. */
function twoWays(): ProofFrame {
  const copies = [
    { name: 'along', x: 1.2, id: 20, around: ['first', 'third', 'g'], line: [0, 1] },
    { name: 'across', x: 4.8, id: 30, around: ['third', 'first', 'g'], line: [2, 3] },
  ];
  // Home, then the branch that faces it, then the left and the right one.
  const offsets = [0, 0, -1, 1].map((dx, i) => ({ dx, dy: [1, -1, 0, 0][i] }));
  const scene: Scene = {
    vertices: copies.flatMap(({ x, id }) => [
      { id, label: 'v', x, y: 1.5 },
      ...offsets.map(({ dx, dy }, i) => ({ id: id + 1 + i, label: '', x: x + dx, y: 1.5 + dy })),
    ]),
    edges: copies.flatMap(({ id }) => offsets.map((_, i) => ({ from: id, to: id + 1 + i }))),
    marks: copies.flatMap(({ name, x, id, around, line }): Mark[] => [
      { kind: 'highlight', path: [id + 1 + line[0], id, id + 1 + line[1]], tone: 'focus' },
      writing(x + 0.2, 2.5, 'home: a', 'fresh', 'start'),
      writing(x + 0.2, 0.5, around[0], 'witness', 'start'),
      writing(x - 0.9, 1.15, around[1], 'witness'),
      writing(x + 1, 1.15, around[2], 'witness'),
      writing(x, 3.15, name, 'ink'),
    ]),
    frame: FRAME,
    plain: true,
    description: 'Along: home faces the first of the other three branches. Across: the first faces the second, g.',
  };
  return {
    scene,
    sentence: say`The shaded line must hold the two largest values.`,
    symbols: {
      a: { means: 'The value that v sees in home.', lights: copies.map(({ id }) => [id, id + 1]) },
      g: {
        means: 'Outside home, the second largest of the least values.',
        lights: copies.map(({ id }) => [id, id + 4]),
      },
    },
  };
}

/** The proof that a pass of Algorithm 1 leaves every vertex settled. */
export function onePass(): ProofFrame[] {
  const { tooHigh, large, sideBranch, parent } = MOMENTS;
  const v = italic('v');
  return [
    moment(tooHigh, say`The ${stress('fresh', 'new leaf')} lies round a needless corner, so home shows too much.`),
    twoWays(),
    moment(large, say`The new leaf made a fork of home. After the check, ${v} stands ${italic('along')}.`),
    moment(sideBranch, say`The new leaf adds one bend. The branch off its route shows what it did before.`),
    {
      ...moment(tooHigh, say`The walk is about to check ${v}.`),
      answered: moment(
        tooHigh,
        say`Swinging home into line would leave ${v} unsettled, as ${italic('h')} is less than ${italic('g')}.`,
      ),
    },
    moment(parent, say`Home is the new leaf alone.`),
  ];
}
