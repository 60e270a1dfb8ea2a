import { drawingFromRows } from '#core/entries/drawings';
import { treeFromChains, type DrawnTree } from '#core/entries/trees';

export function drawn(chains: string, rows: readonly string[]): DrawnTree {
  const tree = treeFromChains(chains);
  return { tree, drawing: drawingFromRows(tree, rows) };
}
