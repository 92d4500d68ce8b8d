import { expect, test } from 'vitest';
import { FORMS, PART } from '../forms.fixture.ts';
import { mappingAssistant } from './assistant.ts';
import { NOTATIONS, readMapping, writeMapping } from './notation.ts';

test.each(NOTATIONS)('a mapping written as %s is read back the same', (notation) => {
  for (const mapping of [{}, { label: 'parent.maker.city', 'made: by': 'maker' }, { ' odd\nkey': 'id' }]) {
    expect(readMapping(writeMapping(mapping, notation), FORMS, PART)).toEqual({ mapping, faults: [] });
  }
});

test.each([
  ['Text', 'a: title\nb: maker.citi', 'maker.citi', 'Did you mean "city"?'],
  ['Text', 'a: title.city', 'title.city', 'no reference'],
  ['Text', 'a: id\na: title', 'title', 'twice'],
  ['Text', ' title ', 'title', 'a colon'],
  ['Text', 'a:', 'a:', 'needs a path'],
  ['JSON', '{"a": 1}', '1', 'is a text'],
  ['JSON', '[]', '[]', 'is an object'],
  ['JSON', '{"a": "id",}', '}', 'not JSON'],
])('as %s, %j is marked at %j', (notation, text, marked, message) => {
  const { faults } = readMapping({ notation, text }, FORMS, PART);
  expect(faults.map((fault) => [text.slice(fault.start, fault.end), fault.message])).toEqual([
    [marked, expect.stringContaining(message)],
  ]);
});

test.each([
  ['Text', 'a: parent.maker.c', ['title', 'city', 'id']],
  ['JSON', '{"a": "', ['title', 'maker', 'parent', 'id']],
  ['Text', 'a: title.', []],
  ['Text', 'a: id\nla', []],
])('as %s, %j goes on with %j', (notation, text, labels) => {
  const suggestions = mappingAssistant(notation, FORMS, PART).complete(text, text.length);
  expect(suggestions.map(({ label }) => label)).toEqual(labels);
});
