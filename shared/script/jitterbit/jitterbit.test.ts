import { describe, expect, test } from 'vitest';
import { card, failureOf, problemsOf, resultOf, script } from '../../engine/engine.fixture.ts';

const inDialect = (source, fields = {}, id = 'it') => script(id, source, { language: 'jitterbit', ...fields });
const run = (source, fields?) => resultOf([inDialect(source, fields)]);

test.each([
  ['<trans>\n/* sum */ a = 0.1;\u00a0a + 0.2; // done\n</trans>', 0.3],
  ['', null],
  ['{1 + 2 * 3 ^ 2, -2 - -1, 7 / 2, 1 / 3, 7 % 4, 2147483647 + 1, "3" * 2}', [19, -1, 3.5, 1 / 3, 3, 2147483648, 6]],
  ['{"a" + 1.50, \'it\\\'s\' + Null(), 1 + Null(), "x" + true}', ['a1.5', "it's", 1, 'xtrue']],
  [
    '{"10" > 9, "10" > "9", Null() == 0, Null() < 1, true == 1, !"F", "T" && 2}',
    [true, false, false, false, true, true, true],
  ],
  ['{1, 2} * 10 + {3, 4}', [13, 24]],
  ['i = 0; {i++, i, ++i, i -= 2}', [0, 1, 2, 0]],
  ['n = 0; false && n++; true | n++; If(n, n = 5); n', 0],
  ['Case(1 > 2, "a", "x" == "x", n = 1; "b")', 'b'],
  ['grid[1][2] = "x"; grid[] = 7; grid', [null, [null, null, 'x'], 7]],
  ['a = {5}; i = 0; a[i++] += 1; {a, i, a[9]}', [[6], 1, null]],
  ['d = dict(); d[1] = "x"; d["__proto__"] = 2; {d["1"], d["toString"], GETKEYS(d)}', ['x', null, ['1', '__proto__']]],
  [
    'd = 5; outer = Dict(); AddToDict(d, "k", 1); AddToDict(outer["in"], "k", 2); {d, outer}',
    [{ k: 1 }, { in: { k: 2 } }],
  ],
  ['d = Dict(); n = 0; MapCache(d, "k", Null()); MapCache(d, "k", ++n); n', 0],
  ['ReduceDimension({{{1}, {2, 3}}, {{4}}})', [[1, 2, 3], [4]]],
  ['a = {3, Null(), 10, "4"}; SortArray(a, 0); a', [10, '4', 3, null]],
  [
    'a = {{2, "b"}, {1, "z"}, {2, "a"}}; SortArray(a); a',
    [
      [1, 'z'],
      [2, 'b'],
      [2, 'a'],
    ],
  ],
  ['{FindValue("2", {1, 2}, {"a", "b"}), FindValue(3, {1}, {1}), Length("a😀"), Length(Null())}', ['b', null, 2, null]],
  [
    '{Sum({1, {"2.5", Null()}}), Max({2, 10}), Int("-3.9"), Mid("abcd", 1, 2), Right("ab", 0), Split("a,b", ",")}',
    [3.5, 10, -3, 'bc', '', ['a', 'b']],
  ],
  ['i = 0; While(i < 100000, i++;); i', 100000],
])('%s', async (source, value) => {
  expect(await run(source)).toEqual(value);
});

test.each([
  ['d = Dict();\nd[Null()] = 1', 'cannot be null (line 2, column 2)'],
  ['d["k"] = 1', 'Make a dictionary with Dict() first'],
  ['GetKeys({1})', 'It is GetKeys(dictionary)'],
  ['1 / 0', 'Division by zero'],
  ['"ten" * 2', 'Expected a number, but found the String "ten"'],
  ['a[99999999] = 1', 'limit of 10,000,000 items'],
  ['a = {}; a[0] = a; a', 'holds itself'],
  ['SortArray({{1}, {2}}, 3)', 'no column 3'],
])('%s fails', async (source, message) => {
  expect((await failureOf([inDialect(source)])).message).toContain(message);
});

test.each([
  ['a = 1\nb = 2', 'error', 'Expected a ;, but found b (line 2, column 1)'],
  ['GetKey(1)', 'error', 'Did you mean "GetKeys"?'],
  ['HasKey(1)', 'error', 'wrong number of arguments'],
  ['1 = 2', 'error', 'Only a variable or an item'],
  ['x = "open', 'error', 'closing quote (line 1, column 5)'],
  ['a$b.c', 'error', 'reads the field "source"'],
  ['total = 1; totl', 'warning', 'Did you mean "total"?'],
])('%s is found before the run', (source, severity, message) => {
  expect(problemsOf([inDialect(source)])).toMatchObject([{ severity, message: expect.stringContaining(message) }]);
});

describe('node paths', () => {
  const source = `<shop><order id="1" x-ref="r"><no>A</no><note lang="en">Hi</note><line><n>1</n></line><line><n>2</n></line></order>
    <order><no>B</no><line><n>3</n></line></order></shop>`;

  test.each([
    [
      '{shop$order.no, shop$order#2.no$, shop$order.id, shop$order.x_ref, shop$order.note, shop$none.x}',
      ['A', 'B', '1', 'r', 'Hi', null],
    ],
    ['{shop$order#.line#.n, shop$none#.x}', [[['1', '2'], ['3']], []]],
    ['{GetSourceInstanceMap([shop\\$order.]), GetSourceInstanceMap([shop$order#2.])}', [{ id: '1', 'x-ref': 'r' }, {}]],
    ['GetSourceInstanceElementMap([shop$order.])', { no: 'A', note: 'Hi' }],
    ['a = GetSourceInstanceArray([shop$order.note.]); {a[0], a["lang"], a["no"]}', ['en', 'en', null]],
  ])('%s', async (text, value) => {
    expect(await run(text, { source })).toEqual(value);
  });

  test('read JSON as a value or as text, and its plain fields as attributes', async () => {
    const text = '{json$rows.item#.id, json$rows#.id, GetSourceAttrNames([json$rows.])}';
    const data = { rows: [{ id: 1, tags: { a: 1 } }, { id: 2 }] };
    for (const json of [data, JSON.stringify(data, null, 1)]) {
      expect(await run(text, { source: json })).toEqual([[1, 2], [1, 2], ['id']]);
    }
  });
});

test('globals last from item to item and card to card, but not into the next run', async () => {
  const keep = inDialect('$seen.rows[] = row; row["n"] = 0', { row: '{{item}}' });
  const flow = [card('each', 'list.map', { list: '{{input}}', flo: [keep] }), inDialect('$seen.rows', {}, 'all')];
  for (const _run of [1, 2])
    expect(await resultOf(flow, { input: [{ n: 1 }, { n: 2 }] })).toEqual([{ n: 0 }, { n: 0 }]);
});

test('an endless While is stopped', async () => {
  const { message } = await failureOf({ timeoutSeconds: 0.05, cards: [inDialect('While(true, 1)')] });
  expect(message).toContain('time limit');
});

test('the language must be written out, since the script is read before the run', () => {
  expect(problemsOf([script('it', '1', { language: '{{input}}' })])).toMatchObject([{ field: 'language' }]);
});

test('Groovy has the dictionary and array functions', async () => {
  const source = `def d = [7: 'x']; def rows = [[2], [1]]; SortArray(rows, 0, true)
    [HasKey(d, 7), MapCache(d, 'k') { 1 }, MapCache(d, 'k') { 1 / 0 }, rows, GetSourceInstanceArray(['@a': 'b'])['a']]`;
  expect(await resultOf([script('it', source)])).toEqual([true, 1, 1, [[1], [2]], 'b']);
});
