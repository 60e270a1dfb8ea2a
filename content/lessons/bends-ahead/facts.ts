import { leastAhead, leastValues } from '#core/bends/linear';
import { M1, M2, PAPER_TREE as tree, paperEdge } from '#core/examples/paper';
import { valueIn } from './looking';

/** The numbers that the lesson quotes: the value from p towards v in each model, and the least in any. */
export function valuesAlong(p: string, v: string): { first: number; second: number; least: number } {
  const edge = paperEdge(p, v);
  return { first: valueIn(M1, edge), second: valueIn(M2, edge), least: leastAhead(tree, leastValues(tree), ...edge) };
}
