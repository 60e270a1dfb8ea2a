import { drawingFromRows } from '#core/grid/drawing';
import type { Setup } from '#core/grid/run';
import { treeFromChains, vertexNamed, type Edge } from '#core/tree/tree';

/** The tree of the paper's Figure 1, with its edges in the order of the paper's sequence S. */
export const PAPER_TREE = treeFromChains('g-i i-l g-c i-j j-k j-m c-d c-b b-f b-a d-e d-h h-n h-o');

export function paperEdge(p: string, v: string): Edge {
  return [vertexNamed(PAPER_TREE, p), vertexNamed(PAPER_TREE, v)];
}

/** Reconstructions of the two models of Figure 1: they agree with every value that the paper's text gives. */
export const M1 = drawingFromRows(PAPER_TREE, [
  '. . . e o .', //
  '. . . d h n',
  'l i g c b a',
  'm j . . f .',
  '. k . . . .',
]);

export const M2 = drawingFromRows(PAPER_TREE, [
  '. . l . . e n .', //
  'k j i g c d h o',
  '. m . f b . . .',
  '. . . . a . . .',
]);

/** The run of Figure 3: its four balance steps come at the paper's iterations. */
export const PAPER_RUN: Setup = {
  tree: PAPER_TREE,
  choices: { slots: 'straight' },
  headings: [2, 2, 0, 3, 3, 2, 0, 3, 3, 0, 3, 0, 0, 3],
};
