import { GraphBuilder, refuseLine } from '#core/formats/builder';
import { flatRowOf } from '#core/formats/row';
import { NONE, type Vertex } from '#core/tree/tree';

/** For each entry, the place of its parent. Undefined if some entry is left without one. */
function parentsOf(isThere: readonly boolean[], skipsGaps: boolean): number[] | undefined {
  const places = isThere.flatMap((there, i) => (there || !skipsGaps ? [i] : []));
  const parents = isThere.map((_, i) => (i === 0 ? NONE : places[(i - 1) >> 1]));
  return parents.every((parent, i) => i === 0 || !isThere[i] || (parent < i && isThere[parent])) ? parents : undefined;
}

/** A binary tree level by level, with null for a missing child: `[1, 2, 3, null, 4]`. */
export function read(text: string, graph: GraphBuilder): void {
  const { name, items } = flatRowOf(text, graph);
  const hasNulls = items.includes(undefined);
  const gap = !hasNulls && items.filter((item) => item === '-1').length > 1 ? '-1' : undefined;
  const isThere = items.map((item) => item !== gap);
  if (!isThere[0]) refuseLine(undefined, 'A level-order array must begin with its root.');
  if (hasNulls || /root|level|heap/.test(name)) graph.claim = 'likely';
  if (gap) graph.notes.add('Each -1 was taken as a missing child.');

  // Most programs list no children for a null. A heap keeps their places.
  const [listed, heap] = [true, false].map((skipsGaps) => parentsOf(isThere, skipsGaps));
  const parents = listed ?? heap ?? refuseLine(undefined, 'An entry stands below a null.');
  if (!listed) graph.notes.add('The children of entry i were taken to be entries 2i + 1 and 2i + 2, as in a heap.');
  else if (heap?.some((parent, i) => isThere[i] && parent !== listed[i]))
    graph.notes.add('A null was taken to have no children listed, unlike in a heap.');
  const vertices: Vertex[] = [];
  items.forEach((item = '', i) => {
    if (isThere[i]) vertices[i] = graph.addChild(vertices[parents[i]] ?? NONE, item);
  });
}
