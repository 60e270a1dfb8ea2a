import { expect, test } from 'vitest';
import { wholeNumberIn } from '#core/exercises/typed-number';

test.each(['-1', '−1', '–1', '—1', '‐1', '－１', ' - 1 ', '\u200e-١', '-۱', '-1.0'])('%j is −1', (text) => {
  expect(wholeNumberIn(text)).toBe(-1);
});

test('the digits of every script that Intl knows are read', () => {
  for (const numberingSystem of Intl.supportedValuesOf('numberingSystem')) {
    const text = new Intl.NumberFormat('en', { numberingSystem, useGrouping: false }).format(1_234_567_890);
    if (/^\p{Nd}+$/u.test(text)) expect(wholeNumberIn(text), numberingSystem).toBe(1_234_567_890);
  }
});

test.each(['', '-', '--1', '1-', 'one', '1.5', '1,000', '1 2', '1e2', '0x1', '²'])('%j is no whole number', (text) => {
  expect(wholeNumberIn(text)).toBeUndefined();
});
