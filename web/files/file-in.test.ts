import { expect, test } from 'vitest';
import { fileIn, fileNameOf } from './file-in.ts';

const OURS = { id: 'a'.repeat(43), name: 'bill.pdf', contentType: 'application/pdf', size: 3 };

test('only a file of ours is offered for download', () => {
  expect(fileIn(OURS)).toBe(OURS);
  expect(fileIn({ ...OURS, id: '17' })).toBeUndefined();
  expect(fileIn({ ...OURS, name: { de: 'Rechnung' } })).toBeUndefined();
});

test('a name is a text, whatever outside data has under that key', () => {
  expect(fileNameOf({ ...OURS, id: '17' })).toBe('bill.pdf');
  expect(fileNameOf({ ...OURS, name: { de: 'Rechnung' } })).toBe('{"de":"Rechnung"}');
  expect(fileNameOf('https://example.com/bill.pdf')).toBe('https://example.com/bill.pdf');
});
