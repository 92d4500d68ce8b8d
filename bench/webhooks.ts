// Small runs beside Node-RED, which stores none: how many a second, and how soon after a launch the first.
import { strictEqual } from 'node:assert';
import { type Comparison, median } from './measure.ts';
import { flowdeck, NODE_RED } from './peers/engines.ts';
import { type Engine, type Launched, withLaunched } from './peers/launch.ts';
import { orderAt, orderRate } from './peers/load.ts';

const LAUNCHES = 5;
const WARM_UP_MS = 4000;
const ROUNDS = 5;
const ROUND_MS = 1500;
const FEW_RUNS = 10_000;

async function inTurns<T>(
  count: number,
  sides: readonly T[],
  measure: (side: T) => Promise<number>,
): Promise<number[]> {
  const figures = sides.map((): number[] => []);
  for (let round = 0; round < count; round++) {
    for (const [index, side] of sides.entries()) figures[index]?.push(await measure(side));
  }
  return figures.map(median);
}

async function rates(
  servers: readonly Launched[],
  warmUp: (server: Launched) => Promise<unknown>,
  roundMs: number,
): Promise<number[]> {
  for (const server of servers) await server.firstReply(orderAt(0)).then(() => warmUp(server));
  return inTurns(ROUNDS, servers, (server) => orderRate(server, (_sent, ms) => ms < roundMs));
}

function withBoth<T>(one: Engine, other: Engine, work: (servers: readonly Launched[]) => Promise<T>): Promise<T> {
  return withLaunched(one, (first) => withLaunched(other, (second) => work([first, second])));
}

export async function webhooks(): Promise<readonly Comparison[]> {
  const [start = 0, peerStart = 0] = await inTurns(LAUNCHES, [flowdeck(), NODE_RED], (engine) =>
    withLaunched(engine, (server) => server.firstReply(orderAt(0))),
  );
  const [rate = 0, peerRate = 0] = await withBoth(flowdeck(), NODE_RED, (servers) =>
    rates(servers, (server) => orderRate(server, (_sent, ms) => ms < WARM_UP_MS), ROUND_MS),
  );
  return [
    { what: 'Launch to first reply', figure: start, against: 'Node-RED', base: peerStart, most: 0.6 },
    { what: 'Small runs, each stored', unit: '/s', figure: rate, against: 'Node-RED', base: peerRate, least: 1 },
  ];
}

/** The rounds are short, so that they add few runs to those that are stored. Neither side may start a second runner. */
export function storedRuns(): Promise<readonly Comparison[]> {
  const engine = flowdeck([], { FLOWDECK_RUNNERS: '1' });
  return withBoth(engine, engine, async (servers) => {
    const fill = (server: Launched): Promise<number> =>
      orderRate(server, (sent) => sent < FEW_RUNS * (server === servers[0] ? 10 : 1));
    const [rate = 0, fewRate = 0] = await rates(servers, fill, 200);
    const [listing = 0, fewListing = 0] = await inTurns(50, servers, async ({ url }) => {
      const startedAt = performance.now();
      const reply = await fetch(`${url}/api/runs?flow=order&status=succeeded`);
      strictEqual(JSON.parse(await reply.text()).runs.length, 50);
      return performance.now() - startedAt;
    });
    const [mb = 0, fewMb = 0] = servers.map((server) => server.memoryMb('now'));
    const against = 'with 10,000';
    return [
      { what: 'Small runs, with 100,000 stored', unit: '/s', figure: rate, against, base: fewRate, least: 0.8 },
      { what: '  listing 50 of them', figure: listing, against, base: fewListing, most: 1.5 },
      { what: '  memory', unit: 'MB', figure: mb, against, base: fewMb, most: 1.5 },
    ];
  });
}
