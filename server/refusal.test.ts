import { expect, test } from 'vitest';
import { RunError } from '#shared/runtime/errors.ts';
import { asNotFound, Refusal, refusalOf } from './refusal.ts';

test('a refusal keeps its field on the way from a runner', () => {
  const sent = structuredClone(refusalOf(new RunError('It is required.').inField('baseUrl')));
  expect(refusalOf(Refusal.from(sent))).toEqual({ status: 422, message: 'It is required.', field: 'baseUrl' });
});

test('a look-up that fails is 404, but not for an outage', () => {
  const outage = new Error('Connection terminated');
  expect(asNotFound(new RunError('There is no such record.'))).toMatchObject({ status: 404 });
  expect(asNotFound(outage)).toBe(outage);
});
