import { rankNeighbours, valuesOf } from '#core/bends/ahead';
import { faceEachOther, largestPairs } from '#core/bends/balanced';
import { modelOfDrawing, type Drawing } from '#core/grid/drawing';
import { NONE, type Tree, type Vertex } from '#core/tree/tree';
import { valueMarks } from './marks';
import type { Mark } from './scene';
import { namesIn, say, type Sentence } from './sentence';

/** Whether a vertex is balanced, and why, in words and on the drawing. */
export interface BalanceCheck {
  readonly balanced: boolean;
  /** Two neighbours with the largest values: two that face each other, if there are such. */
  readonly pair: readonly Vertex[];
  readonly reason: Sentence;
  /** The values at the vertex, and a highlight on that pair. */
  readonly marks: readonly Mark[];
}

export function checkBalance(tree: Tree, drawing: Drawing, v: Vertex): BalanceCheck {
  const name = namesIn(tree);
  const model = modelOfDrawing(tree, drawing);
  const values = valuesOf(model, v);
  const written = valueMarks(v, rankNeighbours(model, values, v));
  const pairs = largestPairs(model, values, v);
  const [first, second] = pairs.find(([a, b]) => faceEachOther(a, b)) ?? pairs[0];
  if (second.neighbour === NONE)
    return { balanced: true, pair: [], reason: say`A leaf always is: no path passes through it.`, marks: written };

  const balanced = faceEachOther(first, second);
  const held = say`${first.value} towards ${name(first.neighbour)} and ${second.value} towards ${name(second.neighbour)}`;
  return {
    balanced,
    pair: [first.neighbour, second.neighbour],
    reason: say`${pairs.length > 1 ? 'Two' : 'Its'} largest values, ${held}, ${balanced ? 'face each other' : 'meet at a corner'}.`,
    marks: [{ kind: 'highlight', path: [first.neighbour, v, second.neighbour], tone: 'focus' }, ...written],
  };
}
