// The example flows that a new data folder starts with. They are the user's from then on, to change or delete.
import { readFlow } from '#shared/flow/read-flow.ts';
import { parseJson } from '#shared/values/json.ts';
import invoiceInput from '../examples/invoice-totals.input.json?raw';
import invoiceTotals from '../examples/invoice-totals.json?raw';
import restockList from '../examples/restock-list.json?raw';
import spendByCountry from '../examples/spend-by-country.json?raw';
import type { FlowStore } from './store/flows.ts';

const EXAMPLES = [
  { file: spendByCountry, testInput: '' },
  { file: restockList, testInput: '' },
  { file: invoiceTotals, testInput: invoiceInput },
];

export async function addExamples(flows: FlowStore): Promise<void> {
  for (const { file, testInput } of EXAMPLES) {
    const flow = readFlow(parseJson(file));
    await flows.create(flow);
    await flows.setTestInput(flow.name, { kind: 'text', text: testInput });
  }
}
