import { leastAhead, leastValues } from '#core/bends/linear';
import { choiceProblem } from '#core/exercises/choice';
import type { Picture, Problem } from '#core/exercises/problem';
import { drawingFromRows } from '#core/grid/drawing';
import { explainLeastValue } from '#core/scene/linear-method';
import { valueMarks } from '#core/scene/marks';
import type { Mark } from '#core/scene/scene';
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
const solution = around.map((u) => leastAhead(tree, least, V, u));

/** The values of all the edges in the branches through `shown`. */
function draw(shown: readonly Vertex[]): Picture[] {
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
  return [
    { scene: treeScene(tree, drawing, { marks, vertex: (u) => (u === V ? { tone: 'focus', ringed: true } : {}) }) },
  ];
}

const symbol = (u: Vertex): Sentence => say`${italic('f')}(${name(V)}, ${name(u)})`;
const working = (u: Vertex): Sentence =>
  say`${symbol(u)} = ${leastAhead(tree, least, V, u)}. ${explainLeastValue(tree, least, V, u)}`;

export const VALUES_PROBLEM: Problem<readonly (number | undefined)[]> = {
  prompt: say`Work out the least value of each branch at ${name(V)}.`,
  blank: around.map(() => undefined),
  view: (answer) => ({
    pictures: draw([]),
    fields: around.map((u, i) => ({ kind: 'number', id: String(i), label: symbol(u), value: answer[i] })),
  }),
  act: (answer, action) => (action.kind === 'field' ? answer.with(Number(action.id), action.value) : answer),
  grade(answer) {
    if (answer.includes(undefined)) return { right: false, reason: say`Fill in all three values.` };
    const wrong = around.find((_, i) => answer[i] !== solution[i]);
    if (wrong !== undefined) return { right: false, pictures: draw([wrong]), reason: working(wrong) };
    const [first, second] = around.toSorted((a, b) => leastAhead(tree, least, V, b) - leastAhead(tree, least, V, a));
    return {
      right: true,
      pictures: draw(around),
      reason: say`So the linear method makes ${name(first)} face ${name(second)}.`,
    };
  },
  hints: [
    say`Ignore the corners in this drawing. A least value depends only on who is joined to whom.`,
    say`Write 0 on each edge into a leaf, and work towards ${name(V)}. A value rises only where the two largest tie.`,
  ],
  solution,
  worked: around.map(working),
};

const star = treeFromChains('v-p v-a v-b v-c');
const [P, ...TIED] = star.neighbours[V];

export const TIE_PROBLEM = choiceProblem(
  say`The three branches beyond ${italic('v')} are not drawn in full. Each has least value 2. What is ${italic('f')}(${italic('p')}, ${italic('v')})?`,
  [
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
  say`How many of the branches can go straight on, and how many can one path enter?`,
  treeScene(star, drawingFromRows(star, ['. a .', 'p v b', '. c .']), {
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
);
