import { expect, test } from 'vitest';
import { MOST_PIN_CHARACTERS, readPin } from './pin-text.ts';

test('a pin may give some of the outputs, with long numbers whole', () => {
  expect(readPin('{"data": 9007199254740993}', ['data', 'body'])).toEqual({ pin: { data: 9007199254740993n } });
});

test.each([
  ['{"data":\n [1,', /not JSON yet.*line 2/],
  ['[1, 2]', /an object of the card's outputs: "data", "body"/],
  ['{"date": 1}', /no output "date"/],
  [JSON.stringify({ body: 'x'.repeat(MOST_PIN_CHARACTERS) }), /2,000,000 characters/],
])('refuses pin %#', (text, message) => {
  expect(readPin(text, ['data', 'body'])).toMatchObject({ fault: { message: expect.stringMatching(message) } });
});
