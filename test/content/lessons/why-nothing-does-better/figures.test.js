import { expect, it } from 'vitest';
import { closingTheGap } from '#content/lessons/why-nothing-does-better/closing-the-gap';
import { lemmaThree } from '#content/lessons/why-nothing-does-better/lemma-three';
import { theH } from '#content/lessons/why-nothing-does-better/the-h';
import { TWO_HUBS, TWO_HUBS_DRAWING } from '#content/lessons/why-nothing-does-better/two-hubs';
import { valuesOf } from '#core/bends/ahead';
import { isBalanced } from '#core/bends/balanced';
import { modelOfDrawing } from '#core/grid/drawing';
import { plainText } from '#core/scene/sentence';
import { bruteForceBends } from '#test/support/brute-force.js';
import { drawingFault } from '#test/support/geometry.js';

function written(frames, step, kind) {
  return frames[step].scene.marks.flatMap((mark) => (mark.kind === kind ? mark.text : []));
}

it('the proof is shown on a balanced drawing of a tree that needs 4 bends', () => {
  const values = valuesOf(modelOfDrawing(TWO_HUBS, TWO_HUBS_DRAWING));
  expect(TWO_HUBS.labels.every((_, v) => isBalanced(values, v))).toBe(true);
  expect(drawingFault(TWO_HUBS.edges, TWO_HUBS_DRAWING)).toBeUndefined();
  expect(bruteForceBends(TWO_HUBS.edges)).toBe(4);
  expect([1, 2, 4].map((step) => written(closingTheGap(), step, 'badge').length)).toEqual([4, 3, 4]);
});

it('the H shows the numbers that its sentences give', () => {
  expect([0, 1, 2, 4].map((step) => written(theH(), step, 'badge').length)).toEqual([2, 1, 2, 2]);
  expect(written(theH(), 3, 'value').sort().join('')).toBe('0000111111');
  expect(written(theH(), 4, 'value')).toEqual(['1', '1']);
});

it('the caller is a largest neighbour at each step of the figure for Lemma 3', () => {
  expect([0, 1, 4].map((step) => written(lemmaThree(), step, 'value').join(''))).toEqual(['221', '310', '211']);
  expect(plainText(lemmaThree()[5].sentence)).toContain('fell from 3 to 2');
});
