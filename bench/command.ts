// `flowdeck run` on 200,000 flights, from its start to its exit, beside Node with a hand-written loop.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { FLIGHTS_FILE } from './flight-data.ts';
import { delaysByDistance } from './flights-by-hand.mjs';
import { type Comparison, race } from './measure.ts';

const FLOW = 'bench/flights.flow.json';

export async function command(): Promise<readonly Comparison[]> {
  const expected = delaysByDistance(readFileSync(FLIGHTS_FILE, 'utf8'));
  const ms = await race({
    script: { work: () => printedBy('bench/flights-by-hand.mjs', FLIGHTS_FILE), expected },
    command: { work: () => printedBy('dist/server/flowdeck.js', 'run', FLOW, '--input', FLIGHTS_FILE), expected },
  });
  return [
    {
      what: 'flowdeck run, start to exit',
      figure: ms('command'),
      against: 'node with that loop',
      base: ms('script'),
      most: 4,
    },
  ];
}

function printedBy(...args: readonly string[]): unknown {
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}
