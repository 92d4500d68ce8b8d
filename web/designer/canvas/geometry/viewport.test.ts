import { expect, test } from 'vitest';
import { fitted, READABLE_ZOOM, showing } from './viewport.ts';

const screen = { width: 1000, height: 500 };

test('a small flow is not enlarged, and a long one is shown from its start at a readable size', () => {
  expect(fitted({ x: 0, y: 0, width: 200, height: 100 }, screen, READABLE_ZOOM).zoom).toBe(1);
  expect(fitted({ x: -100, y: 0, width: 9000, height: 100 }, screen, 0.5)).toMatchObject({ x: 70, zoom: 0.5 });
});

test('showing a part pans no further than it must', () => {
  const view = { x: 0, y: 0, zoom: 1 };
  expect(showing({ x: 100, y: 100, width: 100, height: 100 }, screen, view)).toEqual(view);
  expect(showing({ x: 1000, y: 100, width: 100, height: 100 }, screen, view)).toEqual({ ...view, x: -120 });
  expect(showing({ x: 1000, y: 100, width: 5000, height: 100 }, screen, view)).toEqual({ ...view, x: -980 });
});
