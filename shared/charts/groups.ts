// Rows gathered by their x, and groups gathered into ranges.
import type { ValueObject } from '../values/value.ts';

export const SUMMARIES = ['sum', 'mean', 'least', 'greatest'] as const;
export type Summary = (typeof SUMMARIES)[number];

export interface Group {
  readonly x: string | number;
  rows: number;
  sum: number;
  least: number;
  greatest: number;
}

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const DURATIONS = [
  ...[1, 5, 15, 30].flatMap((count) => [count * SECOND, count * MINUTE]),
  ...[1, 3, 6, 12].map((count) => count * HOUR),
  ...[1, 2, 7, 14, 28].map((count) => count * DAY),
].toSorted((a, b) => a - b);

/** In the order that each x first appears. A row without an x or a y is in none. */
export function groupsOf(
  rows: readonly ValueObject[],
  xOf: (row: ValueObject, index: number) => Group['x'] | undefined,
  yOf: (row: ValueObject) => number | undefined,
): readonly Group[] {
  const groups = new Map<Group['x'], Group>();
  for (const [index, row] of rows.entries()) {
    const x = xOf(row, index);
    const y = yOf(row);
    if (x !== undefined && y !== undefined) add(groups, { x, rows: 1, sum: y, least: y, greatest: y });
  }
  return [...groups.values()];
}

/** Groups whose x is a number, in rising order. Too many are merged into ranges of one round width. */
export function binsOf(
  groups: readonly Group[],
  scale: 'number' | 'time',
  most: number,
): { readonly shown: readonly Group[]; readonly range: number | null } {
  const sorted = groups.toSorted((a, b) => Number(a.x) - Number(b.x));
  if (sorted.length <= most) return { shown: sorted, range: null };
  // The first range starts at a round number, which may add one.
  const narrowest = Number(sorted.at(-1)?.x) / (most - 1) - Number(sorted[0]?.x) / (most - 1);
  const range = scale === 'time' ? roundDuration(narrowest) : roundNumber(narrowest);
  const bins = new Map<Group['x'], Group>();
  for (const group of sorted) add(bins, { ...group, x: tidy(Math.floor(tidy(Number(group.x) / range)) * range) });
  return { shown: [...bins.values()], range };
}

function add(groups: Map<Group['x'], Group>, more: Group): void {
  const group = groups.get(more.x);
  if (!group) {
    groups.set(more.x, more);
    return;
  }
  group.rows += more.rows;
  group.sum += more.sum;
  group.least = Math.min(group.least, more.least);
  group.greatest = Math.max(group.greatest, more.greatest);
}

/** 1, 2 or 5 times a power of ten. */
function roundNumber(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return tidy(([1, 2, 5].find((factor) => factor * power >= least) ?? 10) * power);
}

function roundDuration(least: number): number {
  if (least < SECOND) return roundNumber(least);
  return DURATIONS.find((duration) => duration >= least) ?? roundNumber(least / DAY) * DAY;
}

/** In binary, 0.3 / 0.1 is just below 3, which would put 0.3 into the range before its own. */
function tidy(number: number): number {
  return Number(number.toPrecision(15));
}
