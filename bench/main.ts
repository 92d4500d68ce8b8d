// npm run bench [-- NAME…]. A wrong result fails it; a missed target is only shown, since machines are noisy.

import { availableParallelism, cpus } from 'node:os';
import { checker } from './checker.ts';
import { command } from './command.ts';
import { designer } from './designer.ts';
import { engine } from './engine.ts';
import { firstScreen } from './first-screen.ts';
import type { Comparison, Weight } from './measure.ts';
import { memo } from './memo.ts';
import { openapi } from './openapi.ts';
import { requests } from './requests.ts';
import { results } from './results.ts';
import { rows } from './rows.ts';
import { soak } from './soak.ts';
import { walks } from './walks.ts';
import { storedRuns, webhooks } from './webhooks.ts';
import { workers } from './workers.ts';

const BENCHMARKS = new Map<string, () => Promise<readonly (Comparison | Weight)[]>>(
  Object.entries({
    rows,
    engine,
    webhooks,
    'stored-runs': storedRuns,
    requests,
    workers,
    command,
    checker,
    memo,
    openapi,
    walks,
    results,
    designer,
    'first-screen': firstScreen,
    soak,
  }),
);

/** It takes ten minutes. */
const ONLY_BY_NAME = 'soak';

function verdict(figure: number, most: number | undefined, least?: number): string {
  if (least !== undefined) return `at least ${least}: ${figure >= least ? 'met' : 'MISSED'}`;
  return most === undefined ? '' : `at most ${most}: ${figure <= most ? 'met' : 'MISSED'}`;
}

function weightRow({ what, kB, most }: Weight): string {
  return `${what.padEnd(44)}${kB.toFixed(0).padStart(6)} kB gzipped   ${verdict(kB, most)}`;
}

function row({ what, figure, against, base, unit, most, least }: Comparison): string {
  const ratio = figure / base;
  const side = (name: string, amount: number): string =>
    `${name.padEnd(38)}${amount.toFixed(amount < 10 ? 2 : 1).padStart(8)} ${unit ?? 'ms'}`;
  return `${side(what, figure)}   ${side(against, base)}   ${ratio.toFixed(2).padStart(6)} ×   ${verdict(ratio, most, least)}`;
}

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !BENCHMARKS.has(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". There are: ${[...BENCHMARKS.keys()].join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model.trim()}\n`);
for (const [name, benchmark] of BENCHMARKS) {
  if (asked.length > 0 ? !asked.includes(name) : name === ONLY_BY_NAME) continue;
  for (const figure of await benchmark()) console.log('kB' in figure ? weightRow(figure) : row(figure));
}
