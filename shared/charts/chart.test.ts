import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseJson } from '../values/json.ts';
import { chartOf } from './chart.ts';

const drawn = (json: string, choice = {}) => {
  const { kind, x, y, points } = chartOf(parseJson(json), choice);
  return `${kind} of ${y || 'rows'} by ${x || 'index'}: ${points.map((point) => `${point.x}=${point.y}`).join(' ')}`;
};

test.each([
  ['[3, 1]', 'bar of value by index: 0=3 1=1'],
  ['{"FR": 3, "JP": 1}', 'bar of value by key: FR=3 JP=1'],
  ['{"S": [{}, {}], "M": [{}]}', 'bar of value by key: S=2 M=1'],
  ['[{"id": 7, "name": "a", "n": 2}, {"id": 8, "name": "a", "n": 3}]', 'bar of n by name: a=5'],
  ['[{"userId": 7, "state": "a"}, {"userId": 8, "state": "a"}]', 'bar of rows by state: a=2'],
  ['[{"sold": 9, "year": 2001}, {"sold": 4, "year": 2002}]', 'bar of sold by year: 2001=9 2002=4'],
  ['[{"shop": "a", "year": 2001, "sold": 9}]', 'bar of sold by shop: a=9'],
  ['[{"a": {"b": 1}, "t": "x", "on": "1970-01-02"}]', 'bar of a.b by on: 86400000=1'],
  ['[{"n": 1, "at": "1970-01-01 01:00"}, {"n": 2, "at": "1970-01-01T01:00+01"}]', 'bar of n by at: 0=2 3600000=1'],
])('%s starts as a %s', (json, expected) => {
  expect(drawn(json)).toBe(expected);
});

test('choices are followed, but for one that names no field', () => {
  const json = '[{"k": "a", "n": 1, "m": 5}, {"k": "a", "n": 2, "m": 9}]';
  expect(drawn(json, { kind: 'line', y: 'm', summary: 'least' })).toBe('line of m by k: a=5');
  expect(drawn(json, { x: '', y: 'gone' })).toBe('bar of n by index: 0=1 1=2');
});

test('what is not drawn is counted', () => {
  const rows = Array.from({ length: 100 }, (_, n) => ({ name: `item ${n}`, n }));
  const chart = chartOf([...rows, { name: 'none', n: null }, { name: 'odd', n: 'many' }], {});
  expect(chart).toMatchObject({ rows: 102, rowsLeftOut: 2, categoriesLeftOut: 40 });
  expect([chart.points[0].y, chart.points.at(-1)?.y]).toEqual([99, 40]);
});

test('each of 200,000 flights counts once, in the range that holds it', () => {
  const flights = JSON.parse(readFileSync('node_modules/vega-datasets/data/flights-200k.json', 'utf8'));
  expect(chartOf(flights, {})).toMatchObject({ kind: 'line', x: 'time', y: 'delay', summary: 'mean', range: 0.1 });

  const { points, range } = chartOf(flights, { kind: 'bar', x: 'distance', y: 'delay', summary: 'sum' });
  const sums = new Map<number, number>();
  for (const { distance, delay } of flights) {
    const start = distance - (distance % 100);
    sums.set(start, (sums.get(start) ?? 0) + delay);
  }
  expect(range).toBe(100);
  expect(points.map(({ x, y }) => [x, y])).toEqual([...sums].sort(([a], [b]) => a - b));
});
