// A thousand requests from a loop, each journaled, beside undici alone.
import { Agent, request } from 'undici';
import { type Comparison, race } from './measure.ts';
import { flowdeck, hooked, withEcho } from './peers/engines.ts';
import { withLaunched } from './peers/launch.ts';
import { orderAt } from './peers/load.ts';
import { card } from './run-flow.ts';

const NUMBERS = Array.from({ length: 1000 }, (_, n) => n);
const CONCURRENCY = 50;

async function byHand(url: string, dispatcher: Agent): Promise<unknown[]> {
  const replies: unknown[] = [];
  const waiting = NUMBERS.values();
  async function caller(): Promise<void> {
    for (const n of waiting) replies[n] = await (await request(`${url}/${n}`, { dispatcher })).body.json();
  }
  await Promise.all(Array.from({ length: CONCURRENCY }, caller));
  return replies;
}

export function requests(): Promise<readonly Comparison[]> {
  return withEcho((url) => {
    const flo = [
      card('ask', 'http.request', { url: `${url}/{{item}}` }),
      card('reply', 'control.return', { n: '{{ask.data.n}}' }),
    ];
    const calls = hooked('calls', [card('each', 'list.map', { list: '{{input}}', concurrency: CONCURRENCY, flo })]);
    return withLaunched(flowdeck([calls]), async (server) => {
      await server.firstReply(orderAt(0));
      const expected = NUMBERS.map((n) => ({ n }));
      const agent = new Agent();
      const ms = await race({
        flow: { work: () => server.post('/hooks/calls', JSON.stringify(NUMBERS)), expected },
        alone: { work: () => byHand(url, agent), expected },
      }).finally(() => agent.close());
      return [
        {
          what: '1,000 requests, 50 at a time',
          figure: ms('flow'),
          against: 'undici alone',
          base: ms('alone'),
          most: 2,
        },
      ];
    });
  });
}
