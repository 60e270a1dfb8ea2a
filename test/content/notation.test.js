import { expect, test } from 'vitest';
import { T3, T3_DRAWING } from '#content/notation/families';
import { NOTATION, notationFor } from '#content/notation/index';
import { BEST, CROOKED, SAMPLE } from '#content/notation/sample';
import { unfoldPair } from '#core/bends/critical';
import { modelOfDrawing } from '#core/grid/drawing';
import { withFormulas } from '#site/notation-markup';
import { bruteForceBends } from '#test/support/brute-force.ts';
import { drawingFault, recountBends } from '#test/support/geometry.ts';

test('entries come in the order asked for, and an unknown key is named', () => {
  expect(notationFor(['witness', 'degree']).map(({ key }) => key)).toEqual(['witness', 'degree']);
  expect(() => notationFor(['degree', 'degre'])).toThrow('“degre”');
});

test('no key is used twice', () => {
  const keys = NOTATION.flatMap(({ entries }) => entries.map(({ key }) => key));
  expect([...new Set(keys)]).toEqual(keys);
});

test('the drawings are sound, and those shown as best are optimal', () => {
  expect(drawingFault(SAMPLE.edges, CROOKED)).toBeUndefined();
  for (const [{ edges }, drawing] of [
    [SAMPLE, BEST],
    [T3, T3_DRAWING],
  ]) {
    expect(drawingFault(edges, drawing)).toBeUndefined();
    expect(recountBends(edges, drawing)).toBe(bruteForceBends(edges));
  }
});

test('words stay text, and bad TeX throws', () => {
  expect(withFormulas('<b> $x$')).toMatch(/^&#60;b&#62; <span class="katex">/);
  expect(() => withFormulas('$\\nothing$')).toThrow();
});

test('each arrow in the picture of critical pairs is one', () => {
  const model = modelOfDrawing(SAMPLE, BEST);
  const { marks } = notationFor(['critical'])[0].scene;
  expect(marks.map(({ vertex, toward }) => unfoldPair(model, vertex, toward)[0].critical)).toEqual(
    SAMPLE.edges.map(() => true),
  );
});
