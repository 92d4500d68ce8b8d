// Real flights, from vega-datasets.
import { readFileSync } from 'node:fs';

export type Flight = { readonly delay: number; readonly distance: number; readonly time: number };

export const FLIGHTS_FILE = 'node_modules/vega-datasets/data/flights-200k.json';

/** The file is sorted by time of day, and evening flights are later, so a part of it is taken evenly. More than all repeats it. */
export function flightRows(count: number): Flight[] {
  const all: readonly Flight[] = JSON.parse(readFileSync(FLIGHTS_FILE, 'utf8'));
  const stride = Math.max(1, Math.floor(all.length / count));
  return JSON.parse(JSON.stringify(Array.from({ length: count }, (_, at) => all[(at * stride) % all.length])));
}
