import { expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../runtime/limits.ts';
import { parseJson, stringifyJson } from '../values/json.ts';
import { readBundle } from './bundle.ts';
import { readFlow } from './read-flow.ts';

const plain = { id: 'a', brick: 'object.construct' };
const loop = (flo) => ({ id: 'each', brick: 'list.map', inputs: { flo } });

test('keeps what it does not know, in its order', () => {
  const text =
    '{"format":1,"name":"A","owner":{"__proto__":1},"cards":[{"note":"x","id":"a","brick":"later.card","inputs":{"n":12345678901234567890}}]}';
  expect(stringifyJson(readFlow(parseJson(text)))).toBe(text);
});

test('fills in the format and inputs, and reads zebricks as cards', () => {
  expect(readFlow({ name: 'A', zebricks: [plain], flows: [{ name: 'B', zebricks: [] }] })).toEqual({
    format: 1,
    name: 'A',
    cards: [{ ...plain, inputs: {} }],
    flows: [{ name: 'B', cards: [] }],
  });
});

test.each([
  [[], 'The document must be a flow, but it is an empty list.'],
  [{ name: 'A' }, '"cards" is missing.'],
  [{ cards: [] }, '"name" is missing.'],
  [{ name: ' ', cards: [] }, '"name" must not be empty.'],
  [{ name: 'A', format: 2, cards: [] }, 'has format 2, but this Flowdeck reads up to format 1'],
  [{ name: 'A', cards: [plain, { id: 5, brick: 'x' }] }, '"cards[1].id" must be text.'],
  [{ name: 'A', cards: [loop({ _type: 'flo', _value: [{ id: 'b' }] })] }, '"cards[0].inputs.flo._value[0].brick"'],
  [{ name: 'A', cards: [], input: { attributes: [{ name: 'n', type: 'int' }] } }, '"input.attributes[0].type" must be'],
  [{ name: 'A', cards: [], timeoutSeconds: 0 }, '"timeoutSeconds" must be more than 0.'],
])('names the place of a fault in %j', (raw, message) => {
  expect(() => readFlow(raw)).toThrow(message);
});

test('cards in frames count towards the limit', () => {
  const limits = { ...DEFAULT_LIMITS, cards: 2 };
  expect(() => readFlow({ name: 'A', cards: [loop([plain, plain])] }, { limits })).toThrow('limit of 2 cards');
});

test('a bundle is its flows, and a flow file is a bundle of one', () => {
  const flow = { format: 1, name: 'A', cards: [] };
  const bundle = { format: 1, flows: [flow], connectorTypes: [], connectors: [], forms: [], records: [] };
  expect(readBundle(flow)).toEqual(bundle);
  expect(readBundle({ flows: [flow], forms: [] })).toEqual(bundle);
});

test('a bundle is refused whole where importing it would lose something', () => {
  const flow = { name: 'A', cards: [] };
  expect(() => readBundle({ flows: [flow, flow] })).toThrow('"flows[1]" is a second flow named "A".');
  expect(() => readBundle({ flows: [], records: [{}] })).toThrow('"records[0].pbcToken" is missing');
  expect(() => readBundle({ nodes: [] })).toThrow('neither a bundle');
});
