import { expect, test } from 'vitest';
import { card, flowOf, idsIn, inputsOf, outputOf } from './sketch.fixture.ts';
import { wireResult } from './wire-result.ts';

test('the first wire makes the closing Return, and later ones join it', () => {
  const first = wireResult(flowOf(card('a'), card('b')), outputOf('a'), ['Totals', 'sum']);
  const flow = wireResult(wireResult(first, outputOf('b'), ['Totals', 'count']), outputOf('b'), ['plain']);
  expect(idsIn(flow)).toEqual(['a', 'b', 'result']);
  expect(inputsOf(flow, 'result')).toEqual({
    Totals: { sum: '{{a.output}}', count: '{{b.output}}' },
    plain: '{{b.output}}',
  });
});

test('a header that is given as a whole is not overwritten', () => {
  const flow = flowOf(card('a'), card('end', { Totals: '{{a.output}}' }, 'control.return'));
  expect(() => wireResult(flow, outputOf('a'), ['Totals', 'sum'])).toThrow('gives "Totals" as a whole');
});
