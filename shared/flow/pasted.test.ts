import { expect, test } from 'vitest';
import { card, flowOf } from './edits/sketch.fixture.ts';
import { readPasted, writeCopied } from './pasted.ts';

const fromPage = (text: string) => text.replaceAll(' ', '\u00a0');

test('non-breaking spaces are spaces, also in ids and references', () => {
  const cards = [card('THE PRICE', { net: 1 }), card('b', { x: '{{THE PRICE.output}}' })];
  expect(readPasted(fromPage(JSON.stringify(cards, null, 2))).cards).toEqual(cards);
});

test('a copied card comes back as it was, with its own non-breaking spaces and long numbers', () => {
  const copied = card('a', { unit: '5\u00a0kg', id: 9007199254740993n });
  expect(readPasted(writeCopied(flowOf(copied))).cards).toEqual([copied]);
});

test('comments go, placeholders become missing inputs, and texts that look like either stay', () => {
  const { cards } = readPasted(`// the request
    { "id": "a", "brick": "list.map", "inputs": {
      "list": { "_array": true, "_value": <the shop's "orders" here> }, // to be wired
      "flo": { "_type": "flo", "_value": { "id": "b", "brick": "object.construct", "inputs": {
        "gone": <any>, "deep": [<any>], "link": "https://shop.example/<id>" } } } } }`);
  const inner = card('b', { deep: [null], link: 'https://shop.example/<id>' });
  expect(cards).toEqual([card('a', { flo: { _type: 'flo', _value: inner } }, 'list.map')]);
});

test('a helper flow comes as a helper, without the place that a comment leaves', () => {
  const { cards, flows } = readPasted('{ "name": "Tax", "variant": { "_key": "line" }, "zebricks": [{ // here\n }] }');
  expect({ cards, flows }).toEqual({ cards: [], flows: [{ name: 'Tax', variant: { _key: 'line' }, cards: [] }] });
});

test.each([
  ['Dear reader', 'Expected the JSON of a card'],
  ['[{ "price": 3 }]', 'Expected the JSON of a card'],
  ['{\n "brick": oops }', 'line 2'],
  ['[{ "brick": "list.map" }]', '"cards[0].id" is missing'],
])('%s is refused', (text, reason) => {
  expect(() => readPasted(text)).toThrow(reason);
});
