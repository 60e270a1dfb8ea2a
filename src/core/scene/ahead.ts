import { pathAhead, valuesOf } from '#core/bends/ahead';
import { opposite, slotOf, SLOTS } from '#core/bends/model';
import { modelOfDrawing, type Drawing } from '#core/grid/drawing';
import { NONE, type Tree, type Vertex } from '#core/tree/tree';
import { pathMarks } from './marks';
import type { Mark } from './scene';
import { listOf, namesIn, say, type Sentence } from './sentence';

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
  const ways = SLOTS.filter((slot) => slot !== entry && model[4 * v + slot] !== NONE).map((slot) => {
    const [u, value] = [name(model[4 * v + slot]), values[4 * v + slot]];
    return slot === opposite(entry)
      ? say`going straight on to ${u} gives ${value}`
      : say`turning to ${u} gives ${value}\u00a0+\u00a01`;
  });
  return ways.length === 0 ? say`${name(v)} is a leaf, so the path ends there` : listOf(ways, ', and ');
}
