import { balancedAt, bendsIn, boxOf, joinBoxes } from '#core/entries/drawings';
import { counted, frameAround, italic, plainText, say, withoutActions, type Sentence } from '#core/entries/scenes';
import type { Plate } from '#core/entries/stories';
import { vertexNamed } from '#core/entries/trees';
import { checking } from './checking';
import { TANGLE } from './examples';
import { OPENING, PAIRINGS, viewPinwheel } from './pinwheel';

function pairings(values: readonly number[], sentence: Sentence): Plate {
  const views = PAIRINGS.map(([partner]) => viewPinwheel(values, partner));
  return {
    scenes: views.map(({ scene }) => scene),
    titles: views.map(({ bends }, i) => `${plainText(PAIRINGS[i][1])}: ${counted(bends, 'bend')}`),
    sentence,
  };
}

const [a, b, c, d] = [...'abcd'].map(italic);

export const THREE_PAIRINGS = pairings(
  OPENING,
  say`Each number beside an edge is its value. The largest are those of ${a} and ${d}, and it pays to put them in line.`,
);

export const TIED = pairings(
  [2, 1, 1, 0],
  say`The last pairing is not balanced, and yet no worse. Whichever of ${b} and ${c} faces ${a}, the other is left at a corner.`,
);

const { tree } = TANGLE;
const stepped = [...'adc'].map((label) => vertexNamed(tree, label));
const drawings = stepped.reduce((all, v, i) => [...all, balancedAt(tree, all[i], v)], [TANGLE.drawing]);

/** The drawing before and after one of the three steps that untangle it. */
function stepPlate(i: number, sentence: Sentence): Plate {
  const both = drawings.slice(i, i + 2);
  const frame = frameAround(joinBoxes(both.map((drawing) => boxOf(drawing))));
  return {
    scenes: both.map((drawing) => withoutActions(checking({ tree, drawing }, stepped[i], frame).scene)),
    titles: both.map((drawing, j) => `${['Before', 'After'][j]}: ${counted(bendsIn(tree, drawing), 'bend')}`),
    sentence,
  };
}

export const UNTANGLING = [
  stepPlate(0, say`A balance step at ${a} puts its two largest values in line.`),
  stepPlate(1, say`A step at ${d} straightens its corner, and so unbalances ${c}.`),
  stepPlate(2, say`After a step at ${c}, every vertex is balanced.`),
];
