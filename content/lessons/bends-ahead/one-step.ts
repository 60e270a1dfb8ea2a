import { M1, PAPER_TREE as tree } from '#core/examples/paper';
import { waysOn } from '#core/scene/reasons';
import type { Mark, Tone } from '#core/scene/scene';
import { say, stress, type Sentence } from '#core/scene/sentence';
import type { Edge } from '#core/tree/tree';
import { valueIn } from './looking';

/** The value of an edge of M1, beside an arrow that says which way it looks. */
export function arrowWithValue([p, v]: Edge, tone: Tone): Mark {
  return { kind: 'value', vertex: p, toward: v, text: String(valueIn(M1, [p, v])), tone, arrow: true };
}

/** One value of M1 worked out from the next ones. */
export function oneStep([p, v]: Edge): { marks: Mark[]; working: Sentence } {
  const onward = tree.neighbours[v].filter((u) => u !== p);
  return {
    marks: [
      { kind: 'highlight', path: [p, v], tone: 'picked' },
      arrowWithValue([p, v], 'picked'),
      ...onward.map((u) => arrowWithValue([v, u], 'focus')),
    ],
    working: say`${waysOn(tree, M1, p, v)}. ${onward.length > 1 ? 'The largest' : 'So the value'} is ${stress('picked', valueIn(M1, [p, v]))}.`,
  };
}
