import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cardError, runCard } from '../../engine/engine.fixture.ts';

test.each([
  [0.1, '+', '0.2', 0.3],
  [1.1, '-', 0.9, 0.2],
  [9007199254740993n, '*', 10, 90071992547409930n],
  [1, '/', 3, 1 / 3],
  [0.3, '/', 0.1, 3],
  [-5.5, 'remainder', 2, -1.5],
  [1.1, 'power', 2, 1.21],
  [9, 'power', 0.5, 3],
  [2, 'min', 10, 2],
  [null, '+', 1, null],
])('%o %s %o is %o', async (left, operator, right, result) => {
  expect(await runCard('number.calculate', { left, operator, right })).toBe(result);
});

test('what has no answer is an error', async () => {
  expect(await cardError('number.calculate', { left: 1, operator: '/', right: 0 })).toContain('"right" is 0');
  expect(await cardError('number.calculate', { left: -8, operator: 'power', right: 0.5 })).toContain('no number');
  expect(await cardError('number.round', { number: 1, places: 0.5 })).toContain('a whole number from');
  expect(await cardError('number.format', { number: 1, locale: 'zz' })).toContain('a known language');
});

test.each([
  [1.005, 2, 'nearest', 1.01],
  [-2.5, 0, 'nearest', -3],
  [2.5, 0, 'even', 2],
  [-2.1, 0, 'down', -3],
  [-2.9, 0, 'truncate', -2],
  [1201, -2, 'up', 1300],
])('%d to %d places, %s, is %d', async (number, places, mode, result) => {
  expect(await runCard('number.round', { number, places, mode })).toBe(result);
});

test.each([
  ['$1,234.50', 'en', 1234.5],
  ['(12.00)', 'en', -12],
  ['-R$ 1.234,5', 'pt_BR', -1234.5],
  ['1\u202f234,5 EUR', 'fr', 1234.5],
  ['12,34,567', 'en-IN', 1234567],
  ['1.234', 'de', 1234],
  ['.5', 'en', 0.5],
  ['-.0', 'en', 0],
  ['1.5e3', 'en', 1500],
  ['12,345,678,901,234,567,890.00', 'en', 12345678901234567890n],
  [1.234, 'de', 1.234],
  [' ', 'en', null],
])('%j in %s is %o', async (text, locale, number) => {
  expect(await runCard('number.parse', { text, locale })).toBe(number);
});

test.each(['1,5', '0,123', '1.2.3', '12 apples', '--1', '(1', '1.234,5'])('%s is no English number', async (text) => {
  expect(await cardError('number.parse', { text })).toContain('must be a number like 12,345.6');
});

test('a formatted amount reads back as itself, in any language', async () => {
  const locales = fc.constantFrom('en', 'de', 'fr', 'de-CH', 'en-IN', 'sv', 'ja');
  await fc.assert(
    fc.asyncProperty(fc.integer(), locales, async (cents, locale) => {
      const text = await runCard('number.format', { number: cents / 100, locale });
      expect(await runCard('number.parse', { text, locale })).toBe(cents / 100);
    }),
  );
});
