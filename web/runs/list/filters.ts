// The filters and the page of the list of runs, as the address holds them.
import type { RunFilter } from '../../api/runs.ts';

export const STATUSES = new Map([
  ['running', { title: 'Running', asked: 'queued,running' }],
  ['succeeded', { title: 'Succeeded', asked: 'succeeded' }],
  ['failed', { title: 'Failed', asked: 'failed' }],
  ['cancelled', { title: 'Cancelled', asked: 'cancelled' }],
]);

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

export const PERIODS = new Map([
  ['hour', { title: 'Last hour', ms: HOUR }],
  ['day', { title: 'Last 24 hours', ms: DAY }],
  ['week', { title: 'Last 7 days', ms: 7 * DAY }],
  ['month', { title: 'Last 30 days', ms: 30 * DAY }],
]);
/** In the place of a period: from one day to another. */
export const BETWEEN = 'between';

const NAMES = ['flow', 'status', 'time', 'from', 'to', 'error'] as const;

/** Empty where there is no such filter. `from` and `to` are days, and both count. */
export type Filters = Readonly<Record<(typeof NAMES)[number], string>>;

export interface ListPlace {
  readonly filters: Filters;
  /** The last run of each page before this one. */
  readonly before: readonly string[];
}

/** A status or a time that does not exist is no filter. */
export function placeIn(query: URLSearchParams): ListPlace {
  const given = (name: string): string => query.get(name) ?? '';
  const time = PERIODS.has(given('time')) || given('time') === BETWEEN ? given('time') : '';
  const day = (name: string): string => (time === BETWEEN && startOfDay(given(name)) !== undefined ? given(name) : '');
  const status = STATUSES.has(given('status')) ? given('status') : '';
  return {
    filters: { flow: given('flow'), status, time, from: day('from'), to: day('to'), error: given('error') },
    before: query.getAll('before'),
  };
}

export function searchOf({ filters, before }: ListPlace): string {
  const given = NAMES.filter((name) => filters[name] !== '').map((name) => [name, filters[name]]);
  const query = String(new URLSearchParams([...given, ...before.map((id) => ['before', id])]));
  return query && `?${query}`;
}

export function askedFor({ flow, status, time, from, to, error }: Filters, now: number): RunFilter {
  const period = PERIODS.get(time);
  return {
    flow: flow || undefined,
    status: STATUSES.get(status)?.asked,
    from: period ? now - period.ms : startOfDay(from),
    to: startOfDay(to, 1),
    error: error.trim() || undefined,
  };
}

/** In the user's own time zone. */
function startOfDay(day: string, daysLater = 0): number | undefined {
  const date = new Date(`${day}T00:00`);
  return /^\d{4}-\d\d-\d\d$/.test(day) && !Number.isNaN(date.getTime())
    ? date.setDate(date.getDate() + daysLater)
    : undefined;
}
