// Ten minutes of mixed work: small runs, rows, requests, waits and failures.
import { strictEqual } from 'node:assert';
import { setTimeout } from 'node:timers/promises';
import { flightRows } from './flight-data.ts';
import { delaysByDistance } from './flights-by-hand.mjs';
import { type Comparison, median } from './measure.ts';
import { flowdeck, hooked, withEcho } from './peers/engines.ts';
import { withLaunched } from './peers/launch.ts';
import { orderAt } from './peers/load.ts';
import { card } from './run-flow.ts';

const MINUTES = 10;
const MINUTE_MS = 60_000;
const ORDERS_A_ROUND = 50;
const PAUSE_MS = 100;

export function soak(): Promise<readonly Comparison[]> {
  const text = JSON.stringify(flightRows(2000));
  const rows = { path: '/hooks/cards', body: text, expected: delaysByDistance(text) };
  return withEcho((url) => {
    const ask = card('ask', 'http.request', { url: `${url}/{{input.0}}` });
    const flows = [
      hooked('ask', [
        ask,
        card('pause', 'control.wait', { seconds: 0.01 }),
        card('reply', 'control.return', { n: '{{ask.data.n}}' }),
      ]),
      hooked('fail', [card('stop', 'control.error', { message: 'No.' })]),
    ];
    return withLaunched(flowdeck(flows), async (server) => {
      await server.firstReply(orderAt(0));
      const startedAt = performance.now();
      const byMinute = Array.from({ length: MINUTES }, (): number[] => []);
      let runs = 0;
      for (
        let n = 0, samples = byMinute[0];
        samples;
        samples = byMinute[Math.floor((performance.now() - startedAt) / MINUTE_MS)]
      ) {
        const asks = Array.from({ length: 5 }, () => ({ path: '/hooks/ask', body: `[${++n}]`, expected: { n } }));
        const round = [rows, ...asks, ...Array.from({ length: ORDERS_A_ROUND }, (_, at) => orderAt(at))];
        await Promise.all(round.map((exchange) => server.exchange(exchange)));
        strictEqual(Object(await server.post('/hooks/fail', '')).error.message, 'No.');
        runs += round.length + 1;
        samples.push(server.memoryMb('now'));
        await setTimeout(PAUSE_MS);
      }
      const medians = byMinute.map(median);
      console.log(`${runs.toLocaleString('en')} runs. MB by minute: ${medians.map(Math.round).join(', ')}`);
      return [
        {
          what: 'Memory in the 10th minute',
          unit: 'MB',
          figure: medians.at(-1) ?? 0,
          against: 'in the 3rd',
          base: medians[2] ?? 0,
          most: 1.1,
        },
      ];
    });
  });
}
