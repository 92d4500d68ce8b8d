import { expect, test } from 'vitest';
import { xAxisOf } from './axes.ts';

const NAMES = ['Ink bottle', 'Fountain pen', 'Office chair', 'Notebook', 'Floor lamp'];
const chart = { kind: 'bar', scale: 'category', points: NAMES.map((x) => ({ x, y: 1 })) };

test.each([
  [600, ['Ink bottle', 'Fountain pen', 'Office chair', 'Notebook', 'Floor lamp'], []],
  [250, ['Ink bottle', 'Office chair', 'Floor lamp'], ['Fountain pen', 'Notebook']],
  [125, ['Ink bottle', 'Floor lamp'], ['Office chair']],
])('in %i pixels, names go on a second line before any is left out', (width, high, low) => {
  const { ticks } = xAxisOf(chart, 0, width);
  expect(ticks.filter(({ isLow }) => !isLow).map(({ label }) => label)).toEqual(high);
  expect(ticks.filter(({ isLow }) => isLow).map(({ label }) => label)).toEqual(low);
});
