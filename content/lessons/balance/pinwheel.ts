import { turned, worstPath } from '#core/entries/bends';
import { blankDrawing, modelOfDrawing, STEP_X, STEP_Y, type Drawing } from '#core/entries/drawings';
import {
  counted,
  frameAround,
  italic,
  namesIn,
  pathMarks,
  say,
  stress,
  treeScene,
  valueMarks,
  withFreeSlots,
  type Mark,
  type Scene,
  type Sentence,
} from '#core/entries/scenes';
import { checkBalance } from '#core/entries/stories';
import { letterLabel, makeTree, type Edge, type Tree, type Vertex } from '#core/entries/trees';

/** The largest value that a branch can have and still fit in its quarter of the picture. */
export const LARGEST_VALUE = 3;

/** The branch that faces branch 0: each of the three gives one pairing. */
export const PARTNERS = [1, 2, 3] as const;

/** The pairings as the options of a row of buttons. */
export const PAIRINGS = PARTNERS.map((partner): [number, Sentence] => [
  partner,
  say`${italic('a')} faces ${italic(letterLabel(partner))}`,
]);

/** The opening figure starts with the largest value opposite the smallest, which is the usual first guess. */
export const OPENING = [3, 1, 0, 2];

const CENTRE = 0;
// The edge from the centre is long, to leave room for writing.
const STALK = 2;
const REACH = STALK + (LARGEST_VALUE >> 1);
const ROOM = LARGEST_VALUE + 1;
const LABELS = [
  'v',
  ...Array.from({ length: 4 * ROOM }, (_, i) => letterLabel(Math.floor(i / ROOM)) + (i % ROOM || '')),
];

function rootOf(branch: number): Vertex {
  return 1 + ROOM * branch;
}

/** Branch 0 stays on the left, and its partner trades places with whichever branch starts on the right. */
function headingOfBranch(branch: number, partner: number): number {
  const home = [2, 3, 0, 1];
  if (branch === partner) return 0;
  return branch === 2 ? home[partner] : home[branch];
}

/** A vertex with four staircases, one for each value, that all curl the same way and so never meet. -1 leaves one out. */
export function pinwheel(values: readonly number[], partner: number): { tree: Tree; drawing: Drawing } {
  const drawing = blankDrawing(LABELS.length);
  const edges = values.flatMap((value, branch) =>
    Array.from({ length: value + 1 }, (_, step): Edge => {
      const v = rootOf(branch) + step;
      const [parent, length] = step === 0 ? [CENTRE, STALK] : [v - 1, 1];
      const heading = turned(headingOfBranch(branch, partner), step % 2);
      drawing.x[v] = drawing.x[parent] + length * STEP_X[heading];
      drawing.y[v] = drawing.y[parent] + length * STEP_Y[heading];
      return [parent, v];
    }),
  );
  return { tree: makeTree(LABELS, edges), drawing };
}

export interface PinwheelView {
  readonly scene: Scene;
  /** Without the worst path, for before a guess. */
  readonly bare: Scene;
  readonly bends: number;
  readonly balanced: boolean;
  /** Where the bends of the worst path come from. */
  readonly sum: Sentence;
}

/** Branch 0 must be there. */
export function viewPinwheel(values: readonly number[], partner: number): PinwheelView {
  const { tree, drawing } = pinwheel(values, partner);
  const name = namesIn(tree);
  const worst = worstPath(modelOfDrawing(tree, drawing), CENTRE);
  const marks = pathMarks(drawing, worst);
  const bends = marks.length - 1;
  const roots = tree.neighbours[CENTRE];
  const valueOf = (root: Vertex): number => values[(root - 1) / ROOM];
  const [from, to] = roots.filter((root) => worst.includes(root));
  const total = stress('bend', counted(bends, 'bend'));
  const corner = bends > valueOf(from) + valueOf(to);

  const written = roots.flatMap((root) => valueMarks(root, [{ neighbour: CENTRE, value: valueOf(root) }]));
  const listed = `The values are ${roots.map((root) => `${tree.labels[root]} ${valueOf(root)}`).join(', ')}.`;
  const draw = (more: readonly Mark[], summary: string): Scene =>
    withFreeSlots(
      treeScene(tree, drawing, {
        present: [CENTRE, ...tree.edges.map(([, v]) => v)],
        frame: frameAround({ left: -REACH, top: -REACH, right: REACH, bottom: REACH }),
        marks: [...more, ...written],
        vertex: (v) => {
          if (v === CENTRE) return { tone: 'focus', ringed: true };
          return roots.includes(v) ? {} : { shape: 'dot' };
        },
        summary,
      }),
      CENTRE,
    );
  return {
    scene: draw(marks, `${listed} The worst path has ${counted(bends, 'bend')}.`),
    bare: draw([], listed),
    bends,
    balanced: checkBalance(tree, drawing, CENTRE).balanced,
    sum:
      to === undefined
        ? say`The only path has ${total}.`
        : say`A worst path joins ${name(from)} and ${name(to)} ${corner ? 'round a corner' : 'straight across'}: ${valueOf(from)} + ${valueOf(to)}${corner ? ' + 1' : ''} = ${total}.`,
  };
}
