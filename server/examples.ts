// The example flows, forms and records that a new data folder starts with. They are the user's from then on, to change or delete.

import { readBundle } from '#shared/flow/bundle.ts';
import { readFlow } from '#shared/flow/read-flow.ts';
import { parseJson } from '#shared/values/json.ts';
import invoiceInput from '../examples/invoice-totals.input.json?raw';
import invoiceTotals from '../examples/invoice-totals.json?raw';
import restockList from '../examples/restock-list.json?raw';
import roadmap from '../examples/roadmap.bundle.json?raw';
import spendByCountry from '../examples/spend-by-country.json?raw';
import { importForms } from './records/imports.ts';
import type { Definitions } from './store/definitions.ts';

const EXAMPLES = [
  { file: spendByCountry, testInput: '' },
  { file: restockList, testInput: '' },
  { file: invoiceTotals, testInput: invoiceInput },
];

export async function addExamples(stored: Definitions): Promise<void> {
  const { flows } = stored;
  const { forms, records, flows: walks } = readBundle(parseJson(roadmap));
  await importForms(stored, forms, records);
  const examples = [
    ...EXAMPLES.map(({ file, testInput }) => ({ flow: readFlow(parseJson(file)), testInput })),
    ...walks.map((flow) => ({ flow, testInput: '{ "epic": 1 }' })),
  ];
  // One time for all, or their order in the list would be left to chance.
  const now = Date.now();
  for (const { flow, testInput } of examples) {
    await flows.create(flow, now);
    await flows.setTestInput(flow.name, { kind: 'text', text: testInput });
  }
}
