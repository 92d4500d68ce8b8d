// Many rows over a webhook, beside a hand-written server: the time to the reply, and the peak memory of all processes.
import { flightRows } from './flight-data.ts';
import { delaysByDistance } from './flights-by-hand.mjs';
import { type Comparison, type Contender, LINEAR, race } from './measure.ts';
import { BY_HAND, flowdeck } from './peers/engines.ts';
import { type Launched, withLaunched } from './peers/launch.ts';
import { orderAt } from './peers/load.ts';

type Way = 'byHand' | 'cards' | 'script';
type Figures = (way: Way) => { readonly ms: number; readonly mb: number };

function measured(count: number, rounds?: number): Promise<Figures> {
  const text = JSON.stringify(flightRows(count));
  const [body, expected] = [Buffer.from(text), delaysByDistance(text)];
  const on = (server: Launched, path: string): Contender => ({
    work: () => server.post(`/hooks/${path}`, body),
    expected,
  });
  return withLaunched(BY_HAND, (byHand) =>
    withLaunched(flowdeck(), (cards) =>
      withLaunched(flowdeck(), async (script) => {
        const servers = { byHand, cards, script };
        for (const server of Object.values(servers)) await server.firstReply(orderAt(0));
        const ms = await race(
          { byHand: on(byHand, 'any'), cards: on(cards, 'cards'), script: on(script, 'script') },
          rounds,
        );
        const mb = { byHand: byHand.memoryMb('peak'), cards: cards.memoryMb('peak'), script: script.memoryMb('peak') };
        return (way) => ({ ms: ms(way), mb: mb[way] });
      }),
    ),
  );
}

export async function rows(): Promise<readonly Comparison[]> {
  const some = await measured(100_000);
  const many = await measured(1_000_000, 3);
  const against = 'the hand-written server';
  return (['cards', 'script'] as const).flatMap((way): Comparison[] => {
    const through = way === 'cards' ? 'through cards' : 'through a script';
    return [
      { what: `100,000 rows ${through}`, figure: some(way).ms, against, base: some('byHand').ms, most: 2.5 },
      { what: '  its peak memory', unit: 'MB', figure: some(way).mb, against, base: some('byHand').mb, most: 3.5 },
      { what: `1,000,000 rows ${through}`, figure: many(way).ms, against: '100,000', base: some(way).ms, most: LINEAR },
      { what: '  the same', figure: many(way).ms, against, base: many('byHand').ms },
      { what: '  its peak memory', unit: 'MB', figure: many(way).mb, against: '100,000', base: some(way).mb, most: 10 },
    ];
  });
}
