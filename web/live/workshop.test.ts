import { expect, test } from 'vitest';
import { readFlow } from '#shared/flow/read-flow.ts';
import { withChanges } from './changes.ts';
import type { Order, Outcome } from './protocol.ts';
import { Workshop } from './workshop.ts';

function order(script: string, text?: string): Order {
  const flow = readFlow({
    name: 'Test',
    cards: [
      { id: 'first', brick: 'control.let', inputs: { n: '{{input}}' } },
      { id: 'second', brick: 'script.run', inputs: { script } },
    ],
  });
  const testInput = text === undefined ? undefined : { kind: 'text' as const, text };
  return { loaded: { flow, stored: new Map(), links: new Map() }, testInput, lenders: [], steps: new Map() };
}

function changesIn(outcome: Outcome) {
  if (outcome.kind !== 'forecast') throw new Error(outcome.kind);
  return outcome.changes;
}

test('keeps the test input, and what an edit does not change stays the same object', async () => {
  const workshop = new Workshop();
  const before = withChanges(undefined, changesIn(await workshop.forecast(order('$.first.n + 1', '20'))));
  const after = withChanges(before, changesIn(await workshop.forecast(order('$.first.n * 2'))));
  expect([before.result?.value, after.result?.value]).toEqual([21, 40]);
  expect(after.cards[0]).toBe(before.cards[0]);
});

test('a newer order ends one that spins', async () => {
  const workshop = new Workshop();
  const spinning = workshop.forecast(order('while (true) {}', '1'));
  await new Promise((resolve) => setTimeout(resolve));
  expect(changesIn(await workshop.forecast(order('7'))).result?.value).toBe(7);
  expect(await spinning).toEqual({ kind: 'overtaken' });
});

test('says why a half-written input gives no values', async () => {
  expect(await new Workshop().forecast(order('1', '{"a":'))).toEqual({
    kind: 'unable',
    reason: 'The test input is not valid JSON.',
  });
});

test('gives outputs whole for a pin, which a forecast cuts', async () => {
  const workshop = new Workshop();
  const long = order('(1..5000).toList()', '1');
  expect(changesIn(await workshop.forecast(long)).result?.value).toHaveLength(10);
  expect(Object((await workshop.outputsOf(long, 'second'))?.value).output).toHaveLength(5000);
});
