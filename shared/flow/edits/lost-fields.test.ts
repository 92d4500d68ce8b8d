import { expect, test } from 'vitest';
import { setInput } from './inputs.ts';
import { withoutLostFields } from './lost-fields.ts';
import { card, flowOf } from './sketch.fixture.ts';

const paged = card('get', { url: '/', paging: 'cursor', cursorPath: 'next', maxPages: 3, stray: 1 }, 'http.request');
const flow = flowOf({ ...paged, outputs: { pages: { _type: 'number' } } });

function withPaging(value: string) {
  return withoutLostFields(flow, setInput(flow, 'get', 'paging', { form: 'value', value }), 'get').cards[0];
}

test('another paging keeps the inputs that it shares, and those that were never fields', () => {
  expect(withPaging('link')?.inputs).toEqual({ url: '/', paging: 'link', maxPages: 3, stray: 1 });
});

test('without paging, its declared outputs go too', () => {
  expect(withPaging('none')).toEqual({ ...paged, inputs: { url: '/', paging: 'none', stray: 1 }, outputs: {} });
});
