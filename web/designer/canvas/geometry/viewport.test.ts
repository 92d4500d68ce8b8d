import { expect, test } from 'vitest';
import { fitted, READABLE_ZOOM, revealing } from './viewport.ts';

const screen = { width: 1000, height: 500 };

test('a small flow is not enlarged, and a long one is shown from its start at a readable size', () => {
  expect(fitted({ x: 0, y: 0, width: 200, height: 100 }, screen, READABLE_ZOOM).zoom).toBe(1);
  expect(fitted({ x: -100, y: 0, width: 9000, height: 100 }, screen, 0.5)).toMatchObject({ x: 70, zoom: 0.5 });
});

const view = { x: 0, y: 0, zoom: 1 };
const part = { x: 1000, y: 100, width: 100, height: 100 };

test('in a long flow, the view pans no further than it must', () => {
  const long = { x: 0, y: 0, width: 9000, height: 200 };
  expect(revealing([{ ...part, x: 100 }], long, screen, view)).toBe(view);
  expect(revealing([part], long, screen, view)).toEqual({ ...view, x: -120 });
  expect(revealing([{ ...part, width: 5000 }], long, screen, view)).toEqual({ ...view, x: -980 });
});

test('in a flow that stays readable as a whole, it zooms out', () => {
  expect(revealing([part], { x: 0, y: 0, width: 1200, height: 200 }, screen, view).zoom).toBe(0.8);
});
