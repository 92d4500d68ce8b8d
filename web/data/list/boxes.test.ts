import { expect, test } from 'vitest';
import { form, reference } from '../forms.fixture.ts';
import { routeArrows } from './arrows.ts';
import { placeBoxes } from './boxes.ts';

test('references point right but for the one that closes a cycle, and each has its arrow', () => {
  const boxes = placeBoxes([
    form('customer', reference('owner', 'person'), reference('parent', 'customer')),
    form('note'),
    form('order', reference('customer', 'customer'), reference('seller', 'person')),
    form('person', reference('lastOrder', 'order')),
  ]);
  const columns = Object.fromEntries(boxes.map((box) => [box.form.token, box.column]));
  expect(columns).toEqual({ order: 0, customer: 1, person: 2, note: 3 });
  expect(new Set(routeArrows(boxes).arrows.map(({ path }) => path)).size).toBe(5);
});

test('a form stands left of its parts, though they refer back to it', () => {
  const boxes = placeBoxes([
    form('feature', reference('epic', 'epic'), reference('stories', 'story')),
    form('epic', reference('lead', 'feature'), reference('features', 'feature')),
    form('story'),
  ]);
  expect(boxes.map(({ column }) => column)).toEqual([1, 0, 2]);
});
