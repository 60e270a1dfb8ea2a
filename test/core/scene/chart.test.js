import { expect, it } from 'vitest';
import { describeChart, percentAlong, seriesPath } from '#core/scene/chart';

const across = { title: 'size', ticks: [1, 10, 100], log: true };
const up = { title: 'bends', ticks: [0, 4] };
const points = [
  { x: 1, y: 0 },
  { x: 10, y: 1 },
];

it('places values on linear and log axes', () => {
  expect([percentAlong(across, 10), percentAlong(up, 1)]).toEqual([50, 25]);
});

it('holds a step series level until its next point', () => {
  expect(seriesPath({ kind: 'step', points }, across, up)).toBe('M0 100.00H50V75.00');
  expect(seriesPath({ kind: 'line', points }, across, up)).toBe('M0 100.00L50 75.00');
});

it('says the numbers in words', () => {
  expect(describeChart([{ name: 'Worst', points }], across, up)).toBe(
    'A chart of bends against size. Worst: 0 at 1; 1 at 10.',
  );
});
