import { describe, expect, test } from 'vitest';
import { card, cardError, failureOf, problemsOf, resultOf, runCard } from '../../engine/engine.fixture.ts';
import { compare, continueIf } from '../model.fixture.ts';

const echo = [card('echo', 'control.let', { it: '{{item}}' })];
const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 1);
const messagesOf = (...cards) =>
  problemsOf(cards).map(({ severity, card, field, message }) => `${severity} ${card}.${field}: ${message}`);

test.each([
  ['sort', { list: ['ö', 'z', 'a'], locale: 'de' }, ['a', 'ö', 'z']],
  ['sort', { list: ['ö', 'z', 'a'], locale: 'sv', order: 'DESC' }, ['ö', 'z', 'a']],
  ['sort', { list: ['9', null, '10', true, 2n ** 60n, 11] }, [11, 2n ** 60n, '10', '9', true, null]],
  ['sum', { list: [2 ** 53 - 1, 2, '1e2'] }, 9007199254741093n],
  ['sum', { list: [{ due: { net: 0.7 } }, { due: { net: 0.1 } }, {}], path: 'due.net' }, 0.8],
  ['sum', { list: [2 ** 52, 0.25, -(2 ** 52)], path: null }, 0.25],
  ['deduplicate', { list: [1e21, 10n ** 21n, [1e21], [10n ** 21n]] }, [1e21, [1e21]]],
  [
    'deduplicate',
    { list: [['a,b'], ['a', 'b'], [null], ['null'], [], {}] },
    [['a,b'], ['a', 'b'], [null], ['null'], [], {}],
  ],
  ['lookupAt', { list: ['x', 'y'], index: '1' }, 'y'],
  ['lookupAt', { list: ['x'], index: 10n ** 30n }, null],
  ['concat', { list: 'to', other: 'day' }, 'today'],
  ['join', { list: ['a', null, { b: 1 }] }, 'a,,{"b":1}'],
  ['reverse', { list: null }, []],
])('%s of %o', async (name, inputs, expected) => {
  expect(await runCard(`list.${name}`, inputs)).toEqual(expected);
});

test.each([
  ['lookupAt', { list: [], index: 1.5 }, 'Input "index" must be a whole number, but it is the number 1.5.'],
  ['removeAt', { list: [], index: null }, 'Input "index" must be a whole number, but it is null.'],
  ['length', { list: 12 }, 'Input "list" must be a list, but it is the number 12.'],
  ['join', { list: 'abc' }, 'Input "list" must be a list, but it is the text "abc".'],
  ['sort', { list: [], order: 'up' }, 'must be one of asc, desc'],
  ['sort', { list: [], locale: 'not a language' }, 'must be a known language'],
  ['sort', { list: [], locale: 'qq' }, 'must be a known language'],
  ['zip', { list1: [1], list2: [] }, 'same length, but "list1" has 1 item and "list2" has 0 items.'],
  ['sum', { list: [1e308, 1e308, 0.5] }, 'larger than the limit'],
  ['insertAt', { list: [], index: 4e9, item: 1 }, 'limit of 10,000,000 items'],
  ['replaceAt', { list: [], index: -4e9, item: 1 }, 'limit of 10,000,000 items'],
  ['flatten', { lists: nested(300) }, 'limit of 200 levels'],
  ['deduplicate', { list: nested(300) }, 'limit of 200 levels'],
])('%s refuses bad input, case %#', async (name, inputs, message) => {
  expect(await cardError(`list.${name}`, inputs)).toContain(message);
});

test.each([
  ['push', { list: '{{input}}', item: 0 }],
  ['unshift', { list: '{{input}}', item: 0 }],
  ['concat', { list: '{{input}}', other: [0] }],
  ['flatten', { lists: ['{{input}}', [0]] }],
  ['reverse', { list: 'four' }],
])('%s keeps to the limit on items', async (name, inputs) => {
  const failure = await failureOf([card('it', `list.${name}`, inputs)], { input: [1, 2, 3], limits: { listItems: 3 } });
  expect(failure.message).toBe('A list would pass the limit of 3 items.');
});

test('long lists pass through', async () => {
  const input = Array.from({ length: 150_000 }, (_, n) => ({ n }));
  const flow = [
    card('twice', 'list.concat', { list: '{{input}}', other: '{{input}}' }),
    card('flat', 'list.flatten', { lists: ['{{twice.list}}'] }),
    card('once', 'list.deduplicate', { list: '{{flat.list}}' }),
    card('count', 'list.length', { list: '{{once.list}}' }),
  ];
  expect(await resultOf(flow, { input })).toBe(input.length);
});

test.each([
  [' {{input.a}},{{ input.[b, c] }} ,\n{{input.a}} ', [1, 2, 3, 1]],
  ['{{input.[b, c]}}', [2, 3]],
  ['{{input.a}} and {{input.a}}', '[1] and [1]'],
])('flatten reads %j', async (lists, expected) => {
  const input = { a: [1], 'b, c': [2, [3]] };
  expect(await resultOf([card('it', 'list.flatten', { lists })], { input })).toEqual(expected);
});

describe('a test', () => {
  test('may be a boolean, a text that spells one, or an object of one; null is false', async () => {
    const list = [true, false, 'TRUE', 'false', null, { keep: true }, { keep: false }, { keep: null }];
    expect(await runCard('list.filter', { list }, { flo: echo })).toEqual([true, 'TRUE', { keep: true }]);
  });

  test('that a Continue if ends is false', async () => {
    const flo = [continueIf('{{item}}', '!=', 5), compare('{{item}}', '>', 2)];
    expect(await runCard('list.filter', { list: [1, 5, 7] }, { flo })).toEqual([7]);
  });

  test.each([[1], ['yes'], [[true]], [{}], [{ a: true, b: true }], [{ a: 1 }]])('fails on %j', async (result) => {
    const message = await cardError('list.find', { list: [false, result] }, { flo: echo });
    expect(message).toContain("The test's result for the item at index 1 must be a boolean");
  });

  test('is not run past the first match', async () => {
    expect(await runCard('list.find', { list: [false, 'true', 'no boolean'] }, { flo: echo })).toBe('true');
  });

  const filter = (...flo) => card('it', 'list.filter', { list: [1], flo });
  const give = (fields) => card('end', 'control.return', fields);

  test.each([
    [echo[0], 'a number'],
    [give({ keep: true, n: '{{item}}' }), 'an object in which "keep" is a boolean, "n" is a number'],
    [give({}), 'an object'],
  ])('that cannot be boolean is an error before the run, case %#', (last, found) => {
    expect(messagesOf(filter(last))).toEqual([expect.stringMatching(`^error it.flo: .*boolean.* gives ${found}.$`)]);
  });

  test('that gives nothing is a warning', () => {
    expect(messagesOf(filter(continueIf('{{item}}', '>', 0)))).toEqual([
      expect.stringContaining('warning it.flo: The test gives nothing'),
    ]);
  });

  test('that may be boolean is no problem', () => {
    const branches = Object.entries({ condition: true, else: [give({ drop: false })] });
    const either = card('if', 'control.if', Object.fromEntries([...branches, ['then', [give({ keep: true })]]]));
    expect(messagesOf(filter(give({ keep: '{{input.flag}}' })))).toEqual([]);
    expect(messagesOf(filter(either))).toEqual([]);
    expect(messagesOf(card('it', 'list.find', { list: [], flo: echo }))).toEqual([]);
  });
});

test('lists that are written with unequal lengths are an error before the run', () => {
  expect(messagesOf(card('it', 'list.zip', { list1: ['{{input}}', 2], list2: [1] }))).toEqual([
    'error it.list2: The lists must have the same length, but "list1" has 2 items and "list2" has 1 item.',
  ]);
});
