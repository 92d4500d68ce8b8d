import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cardError, runCard } from '../../engine/engine.fixture.ts';

test.each([
  ['json', '\ufeff[12345678901234567890]', [12345678901234567890n]],
  ['json', ' ', null],
  ['csv', 'Stock list\n\nsku\tcount\r007\t1,5\r', [{ sku: '007', count: 1.5 }]],
  ['csv', null, []],
  [
    'xml',
    '\ufeff\n<?xml version="1.0"?>\n<A><b/><!-- x --><c n="1"> t </c></A>',
    { A: { b: '', c: { '@n': '1', '#text': 't' } } },
  ],
  ['xml', '<s:a xmlns:s="u">&lt;&#233;<![CDATA[&x]]></s:a>', { 's:a': { '@xmlns:s': 'u', '#text': '<é&x' } }],
  ['xml', '<!DOCTYPE a [<!ENTITY co "Lamps Ltd">]><a>&co;</a>', { a: 'Lamps Ltd' }],
  ['xml', '<a><__proto__>1</__proto__><constructor/></a>', JSON.parse('{"a": {"__proto__": "1", "constructor": ""}}')],
])('%s.parse reads %j', async (format, text, value) => {
  expect(await runCard(`${format}.parse`, { text })).toEqual(value);
});

test.each([
  ['json', '{\n"a": }', 'line 2, column 6'],
  ['csv', 'a,b\n1,2\n3,4\n5,6,7', 'Line 4 has 3 cells'],
  ['xml', '\n<a>\n<b></a>', 'Missing end tag for element b at line 3, column 4'],
  ['xml', '<!DOCTYPE a [<!ENTITY e SYSTEM "notes.txt">]><a>&e;</a>', '&e;'],
  ['xml', '<!DOCTYPE a [<!ENTITY e "x"><!ENTITY f "&e;&e;">]><a>&f;</a>', '&f;'],
  ['xml', `${'<a>'.repeat(201)}${'</a>'.repeat(201)}`, 'limit of 200 levels'],
  ['xml', '<a>'.repeat(100_000), 'limit of 200 levels'],
])('%s.parse names the fault in text %#', async (format, text, message) => {
  expect(await cardError(`${format}.parse`, { text })).toContain(message);
});

test('a table has every key as a column, and no cell that a spreadsheet would run', async () => {
  const list = [{ '=head': '+1', n: -5 }, null, { note: ' @x;"y"', n: [1] }];
  expect(await runCard('csv.format', { list, separator: 'semicolon' })).toBe(
    `'=head;n;note\r\n'+1;-5;\r\n;;\r\n;[1];"' @x;""y"""\r\n`,
  );
  expect(await cardError('csv.format', { list: [{}, 1] })).toContain('at index 1 must be an object');
});

test('a table that is written reads back the same', async () => {
  const note = fc.string({ unit: fc.constantFrom('a', ' ', ',', ';', '"', '\n', 'é') }).map((text) => `x${text}`);
  const rows = fc.array(fc.record({ id: fc.integer(), note }, { noNullPrototype: true }), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(rows, fc.constantFrom('comma', 'semicolon', 'tab'), async (list, separator) => {
      const text = await runCard('csv.format', { list, separator });
      expect(await runCard('csv.parse', { text })).toEqual(list);
    }),
    { numRuns: 300 },
  );
});
