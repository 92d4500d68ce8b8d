import { expect, test } from 'vitest';
import { construct } from '#shared/cards/object/construct.ts';
import { moveTo } from '#shared/flow/edits/move.ts';
import { card, flowOf, idsIn, loop } from '#shared/flow/edits/sketch.fixture.ts';
import type { Flow } from '#shared/flow/flow.ts';
import type { Point } from '#shared/flow/layout.ts';
import { CARD_GAP } from '../geometry/measures.ts';
import { centre, contains, type Rect, right } from '../geometry/rect.ts';
import { buildScene, PLAIN_VIEW } from './build-scene.ts';
import { land, landingAt } from './landing.ts';

function rectOf(flow: Flow, key: string): Rect {
  const rect = buildScene(flow).rects.get(key);
  if (!rect) throw new Error(`No node ${key}`);
  return rect;
}

function drop(flow: Flow, point: Point): Flow {
  return land(flow, construct, landingAt(point, flow, buildScene(flow)), PLAIN_VIEW);
}

const row = flowOf(card('a'), card('b'));

test('a card lands under the pointer, and runs after the card to its left', () => {
  const point = { x: right(rectOf(row, 'a')) + 5, y: 400 };
  const dropped = drop(row, point);
  expect(idsIn(dropped)).toEqual(['a', 'object', 'b']);
  expect(contains(rectOf(dropped, 'object'), point)).toBe(true);
});

test('dropped between two cards of the row, it joins the row', () => {
  const dropped = drop(row, { x: rectOf(row, 'a').x - 10, y: 60 });
  expect(idsIn(dropped)).toEqual(['object', 'a', 'b']);
  expect(dropped.layout).toBeUndefined();
});

test('it goes into the innermost frame', () => {
  const nested = flowOf(loop('outer', [loop('inner', [])]));
  const dropped = drop(nested, centre(rectOf(nested, 'outer/flo/inner/flo')));
  expect(idsIn(dropped, 'outer/flo/inner/flo')).toEqual(['object']);
  expect(dropped.layout).toBeUndefined();
});

test('added after a card that the user placed, it stands beside that card', () => {
  const moved = moveTo(row, 'b', { x: 0, y: 500 });
  const added = land(moved, construct, { frameKey: '' }, PLAIN_VIEW);
  expect(rectOf(added, 'object')).toMatchObject({ x: right(rectOf(moved, 'b')) + CARD_GAP, y: 500 });
});
