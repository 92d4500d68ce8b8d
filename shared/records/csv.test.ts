import { expect, test } from 'vitest';
import { readRecordsCsv } from './csv.ts';
import type { Control } from './form.ts';

/** Each cell's value, or else its error. */
function read(control: Control, cells: string[], options?: string[]) {
  const fields = [{ token: 'x', name: 'X', control, options }];
  const text = ['id;x', ...cells.map((cell, index) => `${index};${cell}`)].join('\n');
  const form = { pbcToken: 'shop', token: 'order', name: 'Order', fields };
  const { rows, notes } = readRecordsCsv(form, new TextEncoder().encode(text));
  return { values: rows.map(({ data, errors }) => errors[0] ?? data.x), notes };
}

const unsettled = expect.stringContaining('the day or the month first');
const undecided = expect.stringContaining('thousands or a fraction');
const refused = expect.stringContaining('The field "x" must be');

test.each<[Control, string[], unknown[]]>([
  ['date', ['25/03/2027', '05/04/2027'], ['2027-03-25', '2027-04-05']],
  ['date', ['3/25/2027', '4/5/2027'], ['2027-03-25', '2027-04-05']],
  ['date', ['4/5/2027', '5/5/2027'], [unsettled, '2027-05-05']],
  ['date', ['25/03/2027', '03/25/2027'], [unsettled, unsettled]],
  ['date', ['5.4.2027', '2027/4/5', '5 Apr 2027', 'April 5, 2027'], Array(4).fill('2027-04-05')],
  ['date', ['30.02.2027', '46471', '5.4.27'], [refused, expect.stringContaining('number for a day'), refused]],
  [
    'time',
    ['9:30', '12:05 AM', '12:05 pm', '5:45:10 PM', '13:00 PM'],
    ['09:30', '00:05', '12:05', '17:45:10', refused],
  ],
  ['number', ['1,5', 'n/a', '1,234', '１２．５', '10²'], [1.5, refused, undecided, 12.5, refused]],
  ['number', ['1.234,5', '25.000', '1,200', 'n/a'], [1234.5, 25000, 1.2, refused]],
  ['number', ['1,234.5', '25,000', '1.200', '1,000,000'], [1234.5, 25000, 1.2, 1_000_000]],
  ['number', ['−7.25', '(7.25)', '7.25-', '(-7)', '$7', '+007'], [-7.25, -7.25, -7.25, refused, refused, 7]],
])('a %s column of %j', (control, cells, values) => {
  expect(read(control, cells).values).toEqual(values);
});

test('a choice takes the spelling of its option, and any other is kept with a note', () => {
  expect(read('radio', ['OPEN', 'Ｏｐｅｎ', 'Open.'], ['Open'])).toEqual({
    values: ['Open', 'Open', 'Open.'],
    notes: ['"x" has choices that the field does not offer: "Open.". They are kept.'],
  });
  expect(read('checkBox', ['web, ios'], ['Web', 'iOS']).values).toEqual([['Web', 'iOS']]);
  expect(read('radio', ['Mb'], ['MB', 'mb']).values).toEqual(['Mb']);
});

test.each([
  ['a;b\n19,99;1.200', 1200, []],
  ['a,b\n19.99,"1,200"', 1200, []],
  ['a;b\n19;1,200', 1.2, []],
  ['a,b\n19,1.200', 1.2, []],
  ['a;b\n19;1.200', 1.2, ['In "b", 1.200 was read as a fraction, not as thousands.']],
  ['a,b\n19,"1,200"', undecided, []],
])('the other numbers of %j settle what the last one means', (text, value, notes) => {
  const fields = ['a', 'b'].map((token) => ({ token, name: token, control: 'number' }));
  const file = readRecordsCsv({ pbcToken: 'shop', token: 'order', name: 'Order', fields }, Buffer.from(text));
  expect([file.rows[0].errors[0] ?? file.rows[0].data.b, file.notes]).toEqual([value, notes]);
});
