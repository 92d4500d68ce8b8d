// npm run bench [-- NAME…]. A wrong result fails it; a missed target is only shown, since machines are noisy.
import { availableParallelism, cpus } from 'node:os';
import { checker } from './checker.ts';
import { designer } from './designer.ts';
import { firstScreen } from './first-screen.ts';
import { flights } from './flights.ts';
import type { Comparison, Weight } from './measure.ts';
import { memo } from './memo.ts';
import { openapi } from './openapi.ts';
import { results } from './results.ts';
import { walks } from './walks.ts';

const BENCHMARKS = new Map<string, () => Promise<readonly (Comparison | Weight)[]>>(
  Object.entries({ flights, checker, memo, openapi, walks, results, designer, 'first-screen': firstScreen }),
);

function verdict(figure: number, most: number | undefined): string {
  return most === undefined ? '' : `at most ${most}: ${figure <= most ? 'met' : 'MISSED'}`;
}

function weightRow({ what, kB, most }: Weight): string {
  return `${what.padEnd(44)}${kB.toFixed(0).padStart(6)} kB gzipped   ${verdict(kB, most)}`;
}

function row({ what, ms, against, againstMs, most }: Comparison): string {
  const ratio = ms / againstMs;
  const timed = (name: string, time: number): string =>
    `${name.padEnd(36)}${time.toFixed(time < 10 ? 2 : 1).padStart(8)} ms`;
  return `${timed(what, ms)}   ${timed(against, againstMs)}   ${ratio.toFixed(2).padStart(6)} ×   ${verdict(ratio, most)}`;
}

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !BENCHMARKS.has(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". There are: ${[...BENCHMARKS.keys()].join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model.trim()}\n`);
for (const [name, benchmark] of BENCHMARKS) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  for (const figure of await benchmark()) console.log('kB' in figure ? weightRow(figure) : row(figure));
}
