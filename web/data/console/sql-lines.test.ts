import { expect, test } from 'vitest';
import { sqlLines } from './sql-lines.ts';

test('clauses and conditions start lines, parameters are numbered, and quoted text is left alone', () => {
  const sql = "select a from t where b = ? and exists (select 1 from u where c = 'or ?' or d = ?) order by a";
  const lines = sqlLines(sql).map(({ depth, parts }) => '  '.repeat(depth) + parts.map(({ text }) => text).join(''));
  expect(lines.map((line) => line.trimEnd())).toEqual([
    'select a',
    'from t',
    'where b = ?1',
    '  and exists (',
    '    select 1',
    '    from u',
    "    where c = 'or ?'",
    '      or d = ?2)',
    'order by a',
  ]);
});
