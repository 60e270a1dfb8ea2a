import { pathAhead, rankNeighbours, valueAt, valuesOf } from '#core/bends/ahead';
import { faceEachOther, largestPairs } from '#core/bends/balanced';
import { neighbourAt, opposite, slotOf, SLOTS } from '#core/bends/model';
import { modelOfDrawing, type Drawing } from '#core/grid/drawing';
import { pathMarks, valueMarks } from '#core/scene/marks';
import type { Mark } from '#core/scene/scene';
import { listOf, namesIn, say, type Sentence } from '#core/scene/sentence';
import { NONE, type Tree, type Vertex } from '#core/tree/tree';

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

/** An arrow from p to v, and one of the paths that go on from there with the most bends. */
export function aheadMarks(tree: Tree, drawing: Drawing, p: Vertex, v: Vertex): Mark[] {
  const model = modelOfDrawing(tree, drawing);
  return [...pathMarks(drawing, pathAhead(model, valuesOf(model), p, v), 'focus'), { kind: 'arrow', from: p, to: v }];
}

/** The ways on from v for a path that comes from p, each with the bends that it offers. Free slots are left out. */
export function waysOn(tree: Tree, drawing: Drawing, p: Vertex, v: Vertex): Sentence {
  const name = namesIn(tree);
  const model = modelOfDrawing(tree, drawing);
  const values = valuesOf(model);
  const entry = slotOf(model, v, p);
  const ways = SLOTS.filter((slot) => slot !== entry && neighbourAt(model, v, slot) !== NONE).map((slot) => {
    const u = name(neighbourAt(model, v, slot));
    const value = valueAt(values, v, slot);
    return slot === opposite(entry)
      ? say`going straight on to ${u} gives ${value}`
      : say`turning to ${u} gives ${value}\u00a0+\u00a01`;
  });
  return ways.length === 0 ? say`${name(v)} is a leaf, so the path ends there` : listOf(ways, ', and ');
}
