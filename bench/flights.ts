// Filter, map, group and reduce on real data: cards beside a hand-written loop. Both start from JSON text.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { readFlow } from '#shared/flow/read-flow.ts';
import { parseJson } from '#shared/values/json.ts';
import { delaysByDistance } from './flights-by-hand.mjs';
import { type Comparison, LINEAR, race } from './measure.ts';
import { runFlow } from './run-flow.ts';

const FLIGHTS = 'node_modules/vega-datasets/data/flights-200k.json';
const FLOW = 'bench/flights.flow.json';

export async function flights(): Promise<readonly Comparison[]> {
  const flow = readFlow(parseJson(readFileSync(FLOW, 'utf8')));
  const all = readFileSync(FLIGHTS, 'utf8');
  // The file is sorted by time of day, and late flights are commoner in the evening, so its start is no fair sample.
  const rows: readonly unknown[] = JSON.parse(all);
  const tenth = JSON.stringify(rows.filter((_row, index) => index % 10 === 0));
  const half = JSON.stringify(rows.filter((_row, index) => index % 2 === 0));
  const expected = delaysByDistance(all);

  const ms = await race({
    byHand: { work: () => delaysByDistance(all), expected },
    cards: { work: () => runFlow(flow, parseJson(all)), expected },
    byHandTenth: { work: () => delaysByDistance(tenth), expected: delaysByDistance(tenth) },
    half: { work: () => runFlow(flow, parseJson(half)), expected: delaysByDistance(half) },
    tenth: { work: () => runFlow(flow, parseJson(tenth)), expected: delaysByDistance(tenth) },
  });
  const processMs = await race({
    script: { work: () => printedBy('bench/flights-by-hand.mjs', FLIGHTS), expected },
    command: { work: () => printedBy('dist/server/flowdeck.js', 'run', FLOW, '--input', FLIGHTS), expected },
  });
  const cards = { what: 'Cards on 200,000 flights', ms: ms('cards') };
  return [
    { ...cards, against: 'a hand-written loop', againstMs: ms('byHand'), most: 4 },
    { ...cards, against: 'cards on 100,000', againstMs: ms('half') },
    { ...cards, against: 'cards on 20,000', againstMs: ms('tenth'), most: LINEAR },
    {
      what: 'That loop on 200,000 flights',
      ms: ms('byHand'),
      against: 'that loop on 20,000',
      againstMs: ms('byHandTenth'),
    },
    {
      what: 'flowdeck run, start to exit',
      ms: processMs('command'),
      against: 'node with that loop',
      againstMs: processMs('script'),
      most: 4,
    },
  ];
}

function printedBy(...args: readonly string[]): unknown {
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}
