import { expect, test } from 'vitest';
import { ranked } from './ranking.ts';

const FINDINGS = [
  { group: 'Flow', title: 'Export the flow' },
  { group: 'View', title: 'Show the minimap' },
  { group: 'Add a card', title: 'Map to object' },
  { group: 'Add a card', title: 'Map' },
];
const titles = (search) => [...ranked(FINDINGS, search).values()].flat().map(({ title }) => title);

test('the whole title beats its start, which beats a part of a word', () => {
  expect(titles(' MAP')).toEqual(['Map', 'Map to object', 'Show the minimap', 'Export the flow']);
});

test('without a search, the order is as offered', () => {
  expect(titles('')).toEqual(FINDINGS.map(({ title }) => title));
});
