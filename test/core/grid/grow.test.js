import { expect, it } from 'vitest';
import { certify } from '#core/bends/linear';
import { growDrawing } from '#core/grid/grow';
import { randomTree, seededRandom } from '#core/tree/random';
import { drawingFault, recountBends } from '#test/support/geometry.ts';

it('draws a growing tree without faults and with b(T) bends', { timeout: 30_000 }, () => {
  for (let seed = 0; seed < 140; seed++) {
    const tree = randomTree(2 + (seed % 28), seededRandom(seed));
    const drawing = growDrawing(tree.edges.map(([parent]) => parent));
    expect(drawingFault(tree.edges, drawing, { gapsAllowed: true })).toBeUndefined();
    expect(recountBends(tree.edges, drawing)).toBe(certify(tree).bends);
  }
});
