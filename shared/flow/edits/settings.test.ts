import { expect, test } from 'vitest';
import { setDescription, setTimeLimit } from './settings.ts';
import { flowOf } from './sketch.fixture.ts';

test('a setting that is emptied leaves the file', () => {
  const set = setTimeLimit(setDescription(flowOf(), 'Sums'), 0.5);
  expect(set).toMatchObject({ description: 'Sums', timeoutSeconds: 0.5 });
  expect(setTimeLimit(setDescription(set, ''), undefined)).toStrictEqual(flowOf());
});

test.each([0, -1, Number.NaN, Number.POSITIVE_INFINITY])('%d is no time limit', (seconds) => {
  expect(() => setTimeLimit(flowOf(), seconds)).toThrow('above 0');
});
