import { expect, test } from 'vitest';
import { parseJson } from '../values/json.ts';
import { writeValue } from './write-value.ts';

test.each([
  ['[{"a": "=1+1"}, null, {"b": [1], "a": -2}]', "a,b|'=1+1,|,|-2,[1]|"],
  ['["x", 9007199254740993, {"a": 1}]', 'value|x|9007199254740993|"{""a"":1}"|'],
  ['{"FR": 1, "@home": 2}', "key,value|FR,1|'@home,2|"],
  ['{"FR": {"key": "k"}}', '_key,key|FR,k|'],
  ['"alone"', 'value|alone|'],
  ['[]', ''],
])('%s as CSV is %s', (json, lines) => {
  expect(writeValue(parseJson(json), 'csv')).toBe(`\ufeff${lines.replaceAll('|', '\r\n')}`);
});
