import { expect, test } from 'vitest';
import { failure, run } from '../../groovy.fixture.ts';

test.each([
  ["JSONUtil.toJsonStr([a: 1.50, b: null, c: ['é', [d: 2.0]]])", '{"a":1.5,"c":["é",{"d":2}]}'],
  ["JSONUtil.toJsonStr('as it is')", 'as it is'],
  ['JSONUtil.toJsonPrettyStr([a: [1]])', '{\n    "a": [\n        1\n    ]\n}'],
  ['JSONUtil.toBean(\'{"a": {"b": [1, 2]}}\', Map.class).a.b[1]', 2],
  ['JSONUtil.toList(\'[{"a": 1}, {"a": 2}]\', Map.class)*.a', [1, 2]],
  ["[' {} ', '[]', 'a', null].collect { JSONUtil.isTypeJSONObject(it) }", [true, false, false, false]],
  ["[' {} ', '[]', 'a', null].collect { JSONUtil.isTypeJSONArray(it) }", [false, true, false, false]],
  ["JSONUtil.parseObj('{\"n\": \"7\"}').with { [getInt('n'), getStr('x'), getBool('x', true)] }", [7, null, true]],
  ['JSONUtil.parseObj(\'{"a": [{"b": 3}]}\').getByPath(\'a[0].b\')', 3],
  ["JSONUtil.createObj().set('a', 1).set('b', null).toString()", '{"a":1}'],
  ["[null, ' ', 'a'].collect { StrUtil.isBlank(it) }", [true, true, false]],
  ["StrUtil.format('{} of {}', 1, 'two')", '1 of two'],
  ["StrUtil.format('{a} and {b}', [a: 1])", '1 and {b}'],
  ["[StrUtil.sub('abcdef', 1, -1), StrUtil.subAfter('a.b.c', '.', true), StrUtil.trim(null)]", ['bcde', 'c', null]],
  ["StrUtil.toCamelCase('ORDER_id')", 'orderId'],
  ["StrUtil.splitTrim(' a, ,b ', ',')", ['a', 'b']],
  ["[NumberUtil.add(0.1, '0.2', null), NumberUtil.div(1, 3), NumberUtil.round(2.675, 2)]", [0.3, 0.3333333333, 2.68]],
  ["['1.5', 'x', null].collect { NumberUtil.isNumber(it) }", [true, false, false]],
  ["[Convert.toInt('12'), Convert.toInt('x', -1), Convert.toBool('yes')]", [12, -1, true]],
  ['[CollUtil.isEmpty(null), MapUtil.isNotEmpty([a: 1]), ObjectUtil.defaultIfNull(null, 3)]', [true, true, 3]],
  ["SecureUtil.md5('abc')", '900150983cd24fb0d6963f7d28e17f72'],
  ["Base64.decodeStr(Base64.encode('é'))", 'é'],
])('%s', async (script, expected) => {
  expect(await run(script)).toEqual(expected);
});

test('its classes can be imported by their own names', async () => {
  const script = 'import cn.hutool.json.JSONUtil\nimport cn.hutool.core.util.*\nJSONUtil.toJsonStr([StrUtil.EMPTY])';
  expect(await run(script)).toBe('[""]');
});

test('broken JSON can be caught as a JSONException', async () => {
  expect(await run("try { JSONUtil.parseObj('{') } catch (JSONException e) { 'caught' }")).toBe('caught');
});

test('a bean of a class other than Map is refused by name', async () => {
  expect((await failure("JSONUtil.toBean('{}', Integer)")).message).toMatch(/Conversions of JSON to Integer/);
});
