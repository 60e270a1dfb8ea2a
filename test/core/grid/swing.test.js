import { expect, test } from 'vitest';
import { drawingFromRows } from '#core/grid/drawing';
import { swingIntoLine } from '#core/grid/rearrange';
import { treeFromChains } from '#core/tree/tree';
import { drawingFault } from '#test/support/geometry.ts';

test('a branch that was pushed aside while another landed slides back to its place', () => {
  const tree = treeFromChains('a-b a-c c-d d-e b-f d-g a-h f-i g-j d-k j-l');
  const before = drawingFromRows(tree, [
    'h . . . . .', //
    'a . . . . b',
    '. k . . . .',
    'c d g j l f',
    '. e . . . i',
  ]);
  const [d, g, j, l, k] = [...'dgjlk'].map((label) => tree.labels.indexOf(label));
  const after = swingIntoLine(tree, before, d, g, k);
  expect(drawingFault(tree.edges, after)).toBeUndefined();
  expect([k, g, j, l].map((v) => [after.x[v] - after.x[d], after.y[v] - after.y[d]].join())).toEqual([
    '-1,0',
    '1,0',
    '2,0',
    '3,0',
  ]);
});
