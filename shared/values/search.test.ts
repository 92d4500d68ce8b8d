import { expect, test } from 'vitest';
import { parseJson } from './json.ts';
import { formatPath } from './path.ts';
import { matchesPage } from './search.ts';

test.each([
  ['[{"city": "KÖLN"}, {"city": "Oslo"}]', 'köln', ['0.city']],
  ['{"name": {"name": "name"}}', 'name', ['name', 'name.name']],
  ['[10, 2, 9007199254740993]', '993', ['2']],
  ['["a", "b"]', '1', []],
  ['["a.c", "abc", "(["]', 'a.c', ['0']],
  ['["a.c", "abc", "(["]', '([', ['2']],
  ['{"__proto__": null, "b": true}', 'null', ['__proto__']],
  ['"alone"', 'one', ['']],
])('in %s, %s is found at %j', (json, text, paths) => {
  expect(matchesPage(parseJson(json), text, 0, 10).matches.map(({ path }) => formatPath(path))).toEqual(paths);
});

test('a page has some of the matches, and the count of all', () => {
  const rows = Array.from({ length: 500 }, (_, index) => ({ index, kind: index % 2 ? 'odd' : 'even' }));
  expect(matchesPage({ skipped: 1, rows }, 'odd', 249, 10)).toEqual({
    size: 250,
    matches: [{ path: ['rows', '499', 'kind'], positions: [1, 499, 1], value: 'odd', sizes: {} }],
  });
});

test('a long text is shown from near the match', () => {
  const [match] = matchesPage([`${'x'.repeat(5000)}needle${'y'.repeat(5000)}`], 'needle', 0, 1).matches;
  expect(match.value).toMatch(/^…x{30}needley{1,100}…$/);
});
