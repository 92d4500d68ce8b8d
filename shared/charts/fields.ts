// The fields of rows that a chart can use, and those that it starts with.
import { isDate, isDateTime } from '../types/dates.ts';
import { formatPath, type Path, readPath } from '../values/path.ts';
import { isList, isNumber, isObject, type Value, type ValueObject } from '../values/value.ts';

export type Scale = 'category' | 'number' | 'time';

export interface ChartField {
  readonly name: string;
  readonly path: Path;
  readonly scale: Scale;
}

const ROWS_LOOKED_AT = 2000;
const MOST_FIELDS = 100;
const DEEPEST_FIELD = 3;
const IDENTIFIER = /(?:^|[._ -])(?:id|ID|Id)$|[a-z](?:Id|ID)$/;
const CALENDAR = /^(?:year|quarter|month|week|day|hour)$/i;
const HAS_ZONE = /(?:Z|[+-]\d\d(?::?\d\d)?)$/;

/** From rows that are spread evenly over all. A field has the scale that most of its values have. */
export function fieldsOf(rows: readonly ValueObject[]): readonly ChartField[] {
  const found = new Map<string, { readonly path: Path; readonly votes: Record<Scale, number> }>();
  const look = (value: Value, path: Path): void => {
    if (isObject(value)) {
      if (path.length < DEEPEST_FIELD) for (const [key, part] of Object.entries(value)) look(part, [...path, key]);
      return;
    }
    if (value === null) return;
    const name = formatPath(path);
    if (!found.has(name) && found.size < MOST_FIELDS)
      found.set(name, { path, votes: { category: 0, number: 0, time: 0 } });
    const votes = found.get(name)?.votes;
    if (votes) votes[scaleOf(value)]++;
  };
  for (const row of spread(rows)) look(row, []);
  return [...found].map(([name, { path, votes }]) => {
    const scale = votes.number > votes.time ? 'number' : 'time';
    return { name, path, scale: votes[scale] > votes.category ? scale : 'category' };
  });
}

/** An object's keys; else a time, a text, or a number that the rows are sorted by. `null` stands for the index. */
export function defaultX(
  fields: readonly ChartField[],
  rows: readonly ValueObject[],
  keyColumn: string | undefined,
): ChartField | null {
  const telling = fields.filter(({ name }) => !IDENTIFIER.test(name));
  const numbers = telling.filter(({ scale }) => scale === 'number');
  return (
    fields.find(({ name }) => name === keyColumn) ??
    telling.find(({ scale }) => scale === 'time') ??
    telling.find(({ scale }) => scale === 'category') ??
    (numbers.length > 1 ? numbers.find((field) => isRising(field, spread(rows))) : undefined) ??
    fields.find(({ scale }) => scale === 'category') ??
    null
  );
}

/** The first number that is no id, and no part of a date. `null` stands for the number of rows. */
export function defaultY(measures: readonly ChartField[], x: ChartField | null): ChartField | null {
  const others = measures.filter((field) => field !== x);
  return others.find(({ name }) => !IDENTIFIER.test(name) && !CALENDAR.test(name)) ?? (x ? null : (others[0] ?? null));
}

/** A list counts as its length, so that what Group by gives can be drawn. */
export function measureOf(value: Value): number | undefined {
  if (isList(value)) return value.length;
  const number = isNumber(value) ? Number(value) : Number.NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** Where a value stands on an axis. A time without a zone is taken as UTC, which is how the axis shows it. */
export function placeOf(value: Value, scale: 'number' | 'time'): number | undefined {
  if (scale === 'number') return measureOf(value);
  if (typeof value !== 'string') return undefined;
  if (isDate(value)) return Date.parse(value);
  if (!isDateTime(value)) return undefined;
  const zoned = HAS_ZONE.test(value) ? value.replace(/([+-]\d\d)$/, '$1:00') : `${value}Z`;
  return Date.parse(zoned.replace(' ', 'T'));
}

function scaleOf(value: Value): Scale {
  if (isNumber(value) || isList(value)) return 'number';
  return isDate(value) || isDateTime(value) ? 'time' : 'category';
}

function spread(rows: readonly ValueObject[]): readonly ValueObject[] {
  const count = Math.min(rows.length, ROWS_LOOKED_AT);
  return Array.from({ length: count }, (_, index) => rows[Math.floor((index * rows.length) / count)] ?? {});
}

function isRising({ path }: ChartField, rows: readonly ValueObject[]): boolean {
  const numbers = rows.flatMap((row) => measureOf(readPath(row, path)) ?? []);
  return numbers[0] !== numbers.at(-1) && numbers.every((number, index) => number >= (numbers[index - 1] ?? number));
}
