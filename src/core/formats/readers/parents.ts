import { GraphBuilder } from '#core/formats/builder';
import { readParentArray } from '#core/formats/parent-array';
import { flatRowOf, wholeNumberOf } from '#core/formats/row';
import { NONE } from '#core/tree/tree';

/** The parent of each vertex in turn: `[-1, 0, 0, 1]`. */
export function read(text: string, graph: GraphBuilder): void {
  const counted = graph.isChosen ? /^\s*(\d+) *\n(?=.*\d[ ,]+-?\d)/.exec(text) : null;
  const { name, items } = flatRowOf(text.slice(counted?.[0].length), graph);
  const entries = items.map((item) => (item === undefined ? NONE : wholeNumberOf(item)));
  const isNamed = /parent|father|pred|\b(p|par|fa|pi)\b/.test(name);
  // A level-order array has nulls too, but never as its first entry.
  if (isNamed || (!name && (entries[0] === NONE || items.includes('-1')))) graph.claim = 'likely';
  else if (items.includes(undefined)) graph.claim = 'plausible';
  graph.isDoubtful = !isNamed && entries[0] !== NONE;
  readParentArray(entries, graph, counted ? Number(counted[1]) : undefined);
}
