import { expect, test } from 'vitest';
import { shapeOfValue } from '../../types/shape-of-value.ts';
import { pathsInto } from './paths-into.ts';

test('nested fields come after the outer ones, up to the most that are wanted', () => {
  const subject = shapeOfValue({ address: { city: 'Lyon', geo: { lat: 45 } }, id: 1 });
  const paths = (most: number) => pathsInto(subject, most).map(([path]) => path.join('.'));
  expect(paths(9)).toEqual(['address', 'id', 'address.city', 'address.geo', 'address.geo.lat']);
  expect(paths(2)).toEqual(['address', 'id']);
});
