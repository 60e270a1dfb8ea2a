import { leastAhead, leastBranches, leastValues } from '#core/bends/linear';
import type { ChoiceQuestion, NumbersQuestion } from '#core/exercises/checks';
import { drawingFromRows } from '#core/grid/drawing';
import { explainLeastValue } from '#core/scene/linear-method';
import { valueMarks } from '#core/scene/marks';
import type { Mark, Scene } from '#core/scene/scene';
import { italic, namesIn, say, type Sentence } from '#core/scene/sentence';
import { treeScene } from '#core/scene/tree-scene';
import { treeFromChains, type Vertex } from '#core/tree/tree';
import { rootAt } from '#core/tree/walk';

// The branch through a is a trap: it turns twice in this drawing, and need not turn at all.
const tree = treeFromChains('v-a v-b v-c a-d-e-r b-g b-h g-i g-j h-k h-l c-m c-n m-o m-q');
const drawing = drawingFromRows(tree, [
  'r e . . i . .', //
  '. d . . g j .',
  '. a v . b h k',
  '. n c . . l .',
  '. o m q . . .',
]);
const V = 0;
const around = tree.neighbours[V];
const least = leastValues(tree);
const name = namesIn(tree);

/** The values of all the edges in the branches through `shown`. */
function draw(shown: readonly Vertex[]): Scene {
  const marks = around.flatMap((u): Mark[] => {
    if (!shown.includes(u)) return [{ kind: 'value', vertex: V, toward: u, text: '?', arrow: true }];
    const { order, parent } = rootAt(tree, u, V);
    return order.map((w) => ({
      kind: 'value',
      vertex: parent[w],
      toward: w,
      text: String(leastAhead(tree, least, parent[w], w)),
      arrow: true,
    }));
  });
  return treeScene(tree, drawing, { marks, vertex: (u) => (u === V ? { tone: 'focus', ringed: true } : {}) });
}

const symbol = (u: Vertex): Sentence => say`${italic('f')}(${name(V)}, ${name(u)})`;
const working = (u: Vertex): Sentence =>
  say`${symbol(u)} = ${leastAhead(tree, least, V, u)}. ${explainLeastValue(tree, least, V, u)}`;

const [first, second] = leastBranches(tree, least, V).map(({ neighbour }) => name(neighbour));

export const VALUES_QUESTION: NumbersQuestion = {
  prompt: say`Work out the least value of each branch at ${name(V)}.`,
  scene: draw([]),
  blanks: around.map((u) => ({
    label: symbol(u),
    value: leastAhead(tree, least, V, u),
    reason: working(u),
    scene: draw([u]),
  })),
  solved: { scene: draw(around), reason: say`So the linear method makes ${first} face ${second}.` },
  hints: [
    say`Ignore the corners in this drawing. A least value depends only on who is joined to whom.`,
    say`Write 0 on each edge into a leaf, and work towards ${name(V)}. A value rises only where the two largest tie.`,
  ],
};

const star = treeFromChains('v-p v-a v-b v-c');
const [P, ...TIED] = star.neighbours[V];

export const TIE_QUESTION: ChoiceQuestion = {
  prompt: say`The three branches beyond ${italic('v')} are not drawn in full. Each has least value 2. What is ${italic('f')}(${italic('p')}, ${italic('v')})?`,
  options: [
    {
      text: '2',
      reason: 'Only one of the three can go straight on. A path into another turns first, then meets 2 more.',
    },
    {
      text: '3',
      right: true,
      reason: 'One branch goes straight on. A path into either of the others turns once, then meets 2 more.',
    },
    { text: '4', reason: 'Two branches turn, but any one path enters only one of them, so it pays for one turn.' },
    { text: '6', reason: 'A path enters only one branch, so the values do not add up. We want the worst single path.' },
  ],
  hint: say`How many of the branches can go straight on, and how many can one path enter?`,
  scene: treeScene(star, drawingFromRows(star, ['. a .', 'p v b', '. c .']), {
    vertex: (u) => (TIED.includes(u) ? { tone: 'faint' } : {}),
    marks: [
      { kind: 'value', vertex: P, toward: V, text: '?', arrow: true },
      ...valueMarks(
        V,
        TIED.map((neighbour) => ({ neighbour, value: 2 })),
      ),
    ],
    summary: 'Each of the edges from v to a, b and c has the value 2.',
  }),
};
