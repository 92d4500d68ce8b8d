import { expect, test } from 'vitest';
import { detourAround, detourInto, detourPath } from './detour.ts';

const card = { x: 140, y: 0, width: 100, height: 150 };
const from = { x: 100, y: 60 };
const to = { x: 280, y: 60 };

test('a wire passes below the card in its way', () => {
  const detour = detourAround([card], from, to, 0) ?? [];
  expect(detourPath(from, to, detour)).toEqual([expect.stringMatching(/^M100,60 .* L280,60$/), 190, 157]);
});

test('a card that is not in its way is no reason for a detour', () => {
  expect(detourAround([{ ...card, y: 200 }], from, to, 0)).toBeUndefined();
});

test('a wire runs along the top of a frame that lies below it', () => {
  const frame = { x: 0, y: 200, width: 400, height: 200 };
  expect(detourInto([{ frame, card: { ...card, y: 250 } }], from, 0)).toEqual([{ x: 21, y: 133 }]);
  expect(detourInto([{ frame: { ...frame, y: 0 }, card }], from, 0)).toBeUndefined();
});
