import { expect, test } from 'vitest';
import { PARTNERS, pinwheel, viewPinwheel } from '#content/lessons/balance/pinwheel';
import { plainText } from '#core/scene/sentence';
import { looksBalanced } from '#test/support/balance.ts';
import { drawingFault, recountAhead, recountBends } from '#test/support/geometry.ts';

const VALUES = [-1, 0, 1, 2, 3];
const EVERY_SETTING = VALUES.slice(1).flatMap((a) =>
  VALUES.flatMap((b) => VALUES.flatMap((c) => VALUES.map((d) => [a, b, c, d]))),
);

test('every setting is drawn with the values asked for, and no pairing beats a balanced one', () => {
  for (const values of EVERY_SETTING) {
    const views = PARTNERS.map((partner) => {
      const { tree, drawing } = pinwheel(values, partner);
      const view = viewPinwheel(values, partner);
      const drawn = tree.neighbours[0].map((root) => recountAhead(tree.edges, drawing, 0, root));
      expect(drawingFault(tree.edges, drawing, { gapsAllowed: true })).toBeUndefined();
      expect(drawn).toEqual(values.filter((value) => value >= 0));
      expect(view.bends).toBe(recountBends(tree.edges, drawing));
      expect(view.balanced).toBe(looksBalanced(tree.edges, drawing, 0));
      const terms = /: (.*) =/.exec(plainText(view.sum))?.[1].split(' + ') ?? [values[0]];
      expect(terms.reduce((sum, term) => sum + Number(term), 0)).toBe(view.bends);
      return view;
    });
    const [b1, b2, b3] = values.toSorted((a, b) => b - a);
    expect(views.some(({ balanced }) => balanced)).toBe(true);
    for (const { balanced, bends } of views)
      expect(bends).toBe(balanced ? Math.max(b1 + b2, b1 + b3 + 1) : b1 + b2 + 1);
  }
});
