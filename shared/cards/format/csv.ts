import { parseCsv } from '../../formats/csv.ts';
import { writeCsv } from '../../formats/write-csv.ts';
import { mismatch } from '../../types/convert.ts';
import { listOf, single } from '../../types/field-type.ts';
import { isObject, type Value, type ValueObject } from '../../values/value.ts';
import { defineCard } from '../definition.ts';
import { choiceField, listField, textField } from '../fields.ts';
import { readText } from './reading.ts';

const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t' };

export const parseCsvCard = defineCard({
  brick: 'csv.parse',
  title: 'Parse CSV',
  help: 'Reads a table from a text, as a test input file is read. What it had to guess goes to the log.',
  defaultId: 'rows',
  keywords: 'read table spreadsheet excel tsv',
  inputs: { text: textField('A header row and data rows, with commas, semicolons or tabs between the cells.') },
  outputs: { list: { type: listOf('object'), help: 'An object for each row. An empty cell is null.' } },
  example: { inputs: { text: 'zip;price\n01067;4,50' }, gives: [{ zip: '01067', price: 4.5 }] },
  run({ text }, { budget, effects }) {
    const { rows = [], notes = [] } = readText(text, parseCsv) ?? {};
    budget.allowItems(rows.length);
    for (const note of notes) effects.log(note);
    return { list: rows };
  },
});

export const formatCsv = defineCard({
  brick: 'csv.format',
  title: 'Format CSV',
  help: "Writes a list of objects as a table. A text that a spreadsheet would run as a formula gets a ' in front.",
  defaultId: 'table',
  keywords: 'write export spreadsheet excel tsv',
  inputs: {
    list: {
      ...listField('An object for each row. Each key that any of them has is a column.'),
      type: listOf('object'),
    },
    separator: choiceField('What stands between cells.', ['comma', 'semicolon', 'tab'], 'comma'),
  },
  outputs: { text: { type: single('string'), help: 'A header row and the data rows, each ended by CRLF.' } },
  example: { inputs: { list: [{ name: 'Lamp, small', stock: 0 }] }, gives: 'name,stock\r\n"Lamp, small",0\r\n' },
  run: ({ list, separator }) => ({ text: writeCsv(list.map(asRow), SEPARATORS[separator]) }),
});

function asRow(item: Value, index: number): ValueObject {
  if (item === null || isObject(item)) return item ?? {};
  throw mismatch(`Input "list" at index ${index}`, 'an object', item).inField('list');
}
