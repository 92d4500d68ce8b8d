import { expect, test } from 'vitest';
import { blankInput } from './blank-input.ts';
import { applySchema, type HeaderSchema } from './header-schema.ts';

const schema: HeaderSchema = {
  attributes: [
    { name: 'limit', type: 'number' },
    {
      name: 'Order',
      attributes: [
        { name: 'id', type: 'string', required: true },
        { name: 'due', type: 'date' },
        { name: 'lines', type: 'object', collection: true, attributes: [{ name: 'price', type: 'number' }] },
      ],
    },
  ],
};
const given = { limit: '5', note: 'x', Order: { id: 7, lines: [{ price: '1.5', sku: 'A' }] } };

test('fields are converted, missing ones are null, and undeclared ones are dropped', () => {
  expect(applySchema(given, schema, 'input')).toEqual({
    limit: 5,
    Order: { id: '7', due: null, lines: [{ price: 1.5 }] },
  });
});

test('an extensible schema lets undeclared fields pass, at any depth', () => {
  expect(applySchema(given, { ...schema, extensible: true }, 'input')).toMatchObject({
    note: 'x',
    Order: { lines: [{ price: 1.5, sku: 'A' }] },
  });
});

test('a failure names header and field', () => {
  expect(() => applySchema(null, schema, 'input')).toThrow('The input field "Order.id" is required');
  expect(() => applySchema({ Order: { id: 1, lines: [{}, { price: 'low' }] } }, schema, 'input')).toThrow(
    'The input field "Order.lines.1.price" must be a number, but it is the text "low".',
  );
  expect(() => applySchema({}, schema, 'result')).toThrow('The result lacks the header "Order".');
  expect(() => applySchema([], schema, 'input')).toThrow('The input must be an object');
});

test('the blank input fits its schema', () => {
  expect(applySchema(blankInput(schema), schema, 'input')).toEqual(blankInput(schema));
});
