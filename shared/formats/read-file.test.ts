import { expect, test } from 'vitest';
import { readDataFile } from './read-file.ts';

const read = (content: string | Buffer, name = 'orders.csv') => readDataFile(Buffer.from(content), name);

const ROWS = [
  { id: 12345678901234567890n, zip: '01067', city: 'Köln, Süd', price: 1234.5 },
  { id: 2, zip: '75001', city: 'Paris', price: null },
];
const CLEAN = 'id,zip,city,price\n12345678901234567890,01067,"Köln, Süd",1234.5\n2,75001,Paris,\n';

test.each([
  ['plainly', CLEAN],
  ['with a byte-order mark', `\ufeff${CLEAN}`],
  ['in UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['in big-endian UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le').swap16()],
  ['in Windows-1252', Buffer.from(CLEAN, 'latin1')],
  ['with CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['with CR', CLEAN.replaceAll('\n', '\r')],
  ['with blank rows', CLEAN.replaceAll('\n', '\n\n,,,\n')],
  ['under a title', `Orders of March,,,\nExported by the shop\n\n${CLEAN}`],
  ['with semicolons', 'id;zip;city;price\n12345678901234567890;01067;Köln, Süd;1.234,5\n2;75001;Paris;'],
  ['with tabs', 'id\tzip\tcity\tprice\n12345678901234567890\t01067\tKöln, Süd\t1234.5\n2\t75001\tParis\t'],
  ['with a space after each comma', CLEAN.replace(/,(?! )/g, ', ')],
  ['with commas for thousands', CLEAN.replace('1234.5', '"1,234.50"')],
  ['with spaces for thousands', 'id;zip;city;price\n12345678901234567890;01067;Köln, Süd;1\u00a0234,5\n2;75001;Paris;'],
  ['in a code fence', `\`\`\`csv\n${CLEAN}\`\`\`\n`],
  ['with a sep line', `sep=,\n${CLEAN}`],
  ['with an empty last column', CLEAN.replaceAll('\n', ',\n')],
])('a table saved %s gives the same rows', (_how, content) => {
  expect(read(content).value).toEqual(ROWS);
});

test.each([
  ['a;b\nx;1.234,5\ny;25.000', [1234.5, 25000], []],
  ['a,b\nx,19.99\ny,"25,000"', [19.99, 25000], []],
  ['a;b\nx;−7,25', [-7.25], []],
  [
    'a;b\n19,99;1.200\n5;12',
    [1200, 12],
    ['In "b", 1.200 (line 2) was read as thousands, since the file has decimal commas.'],
  ],
  ['a;b\n19,99;1.25', [1.25], []],
  ['a;b\n1,5;192.168.100.200', ['192.168.100.200'], [expect.stringContaining('was read as text')]],
  ['a,b\n19.99,"100,200"', ['100,200'], [expect.stringContaining('was read as text')]],
])('the last column of %j is %j', (text, values, notes) => {
  const file = read(text);
  expect([file.value.map(({ b }) => b), file.notes]).toEqual([values, notes]);
});

test('says what it decided for the user', () => {
  expect(read(Buffer.from(`March\n${CLEAN}`, 'latin1')).notes).toEqual([
    'The file is not UTF-8, and was read as Windows-1252 (Western European), as in "Köln".',
    'Left out 1 row above the header: "March".',
  ]);
  expect(read('a;b\n1.234;x').notes).toEqual(['In "a", 1.234 (line 2) was read as a fraction, not as thousands.']);
  expect(read('a,a,\n1,2,3').value).toEqual([{ a: 1, 'a 2': 2, 'column 3': 3 }]);
});

test.each([
  ['x.json', '{"a": [1]}', { a: [1] }],
  ['x.jsonl', '{"a": 1}\r\n\r\n', [{ a: 1 }]],
  ['x.json', '{"a": 1}\n{"a": 2}', [{ a: 1 }, { a: 2 }]],
  ['x.jsonl', '[\n  {"a": 1}\n]', [{ a: 1 }]],
  ['standard input', ' [1, 2]', [1, 2]],
  ['standard input', '"text"', 'text'],
  ['standard input', '"a","b"\n1,2', [{ a: 1, b: 2 }]],
  ['x.csv', '__proto__\n"two\nlines"', [JSON.parse('{"__proto__": "two\\nlines"}')]],
])('%s holding %j', (name, content, value) => {
  expect(read(content, name).value).toEqual(value);
});

test.each([
  ['x.csv', ' \n', 'The file is empty.'],
  ['x.csv', 'a,b\n1,2\n3,4\n5,6,7', 'Line 4 has 3 cells, but the header in line 1 has 2.'],
  ['x.csv', 'a,b\n1,"open\n2,3', 'Line 2 has a quote that is not closed'],
  ['x.csv', 'PK\x03\x04', 'Excel workbook'],
  ['x.csv', 'name,city\nAda,Paris\0', 'line 2 has a NUL'],
  ['x.jsonl', '{"a": 1}\n{"a" 2}', 'Expected a colon at line 2, column 6'],
  ['x.txt', '<orders/>', 'XML or HTML'],
])('%s holding %j is refused', (name, content, message) => {
  expect(() => read(content, name)).toThrow(message);
});
