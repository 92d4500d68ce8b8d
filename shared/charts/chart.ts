// A value of any size as the few hundred points that a chart can show.
import { readPath } from '../values/path.ts';
import { rowsOf } from '../values/rows.ts';
import { shorten, toText } from '../values/text.ts';
import { isContainer, type Value, type ValueObject } from '../values/value.ts';
import { type ChartField, defaultX, defaultY, fieldsOf, measureOf, placeOf, type Scale } from './fields.ts';
import { binsOf, type Group, groupsOf, type Summary } from './groups.ts';

export const CHART_KINDS = ['bar', 'line'] as const;
export type ChartKind = (typeof CHART_KINDS)[number];

/** A choice that is left out, or that names no field of the value, gets its default. */
export interface ChartChoice {
  readonly kind?: ChartKind;
  /** A field's name. Empty for each row's index. */
  readonly x?: string;
  /** A field's name. Empty for the number of rows. */
  readonly y?: string;
  readonly summary?: Summary;
}

export interface Point {
  /** A category, a number, or milliseconds since 1970. Of a range, its start. */
  readonly x: string | number;
  readonly y: number;
  /** How many rows it stands for. */
  readonly rows: number;
}

export interface Chart extends Required<ChartChoice> {
  readonly fields: readonly ChartField[];
  readonly scale: Scale;
  readonly points: readonly Point[];
  /** How wide each point's range is, when there were too many different values of x to draw each. */
  readonly range: number | null;
  readonly rows: number;
  /** The rows that lack a fitting x or y. */
  readonly rowsLeftOut: number;
  /** The smallest categories, when there were too many. */
  readonly categoriesLeftOut: number;
}

const MOST_POINTS: Record<ChartKind, number> = { bar: 60, line: 400 };
const LONGEST_LABEL = 100;
/** So few rows read better as bars, whatever their x. */
const FEW_ROWS = 12;

export function chartOf(value: Value, choice: ChartChoice): Chart {
  const { rows, keyColumn } = rowsOf(value);
  const fields = fieldsOf(rows);
  const pick = (name: string | undefined, among: readonly ChartField[]): ChartField | null | undefined =>
    name === '' ? null : among.find((field) => field.name === name);
  const measures = fields.filter(({ scale }) => scale === 'number');
  const pickedX = pick(choice.x, fields);
  const pickedY = pick(choice.y, measures);
  const x = pickedX === undefined ? defaultX(fields, rows, keyColumn) : pickedX;
  const y = pickedY === undefined ? defaultY(measures, x) : pickedY;

  const scale = x?.scale ?? 'number';
  const kind = choice.kind ?? (scale === 'category' || rows.length <= FEW_ROWS ? 'bar' : 'line');
  const summary = y ? (choice.summary ?? (scale === 'category' ? 'sum' : 'mean')) : 'sum';
  const yOf = (row: ValueObject): number | undefined => (y ? measureOf(readPath(row, y.path)) : 1);
  const xOf = (row: ValueObject, index: number): string | number | undefined => {
    if (!x) return index;
    const cell = readPath(row, x.path);
    if (scale !== 'category') return placeOf(cell, scale);
    return isContainer(cell) ? undefined : toText(cell);
  };

  const groups = groupsOf(rows, xOf, yOf);
  const most = MOST_POINTS[kind];
  const { shown, range } =
    scale === 'category' ? { shown: largest(groups, summary, most), range: null } : binsOf(groups, scale, most);
  return {
    kind,
    x: x?.name ?? '',
    y: y?.name ?? '',
    summary,
    fields,
    scale,
    points: shown.map((group) => pointOf(group, summary)),
    range,
    rows: rows.length,
    rowsLeftOut: rows.length - groups.reduce((count, group) => count + group.rows, 0),
    categoriesLeftOut: scale === 'category' ? groups.length - shown.length : 0,
  };
}

/** In the value's own order if all fit, since that may be the order that the flow sorted them in. */
function largest(groups: readonly Group[], summary: Summary, most: number): readonly Group[] {
  if (groups.length <= most) return groups;
  return groups.toSorted((a, b) => Math.abs(heightOf(b, summary)) - Math.abs(heightOf(a, summary))).slice(0, most);
}

function heightOf(group: Group, summary: Summary): number {
  return summary === 'mean' ? group.sum / group.rows : group[summary];
}

function pointOf(group: Group, summary: Summary): Point {
  const { x, rows } = group;
  return { x: typeof x === 'string' ? shorten(x, LONGEST_LABEL) : x, y: heightOf(group, summary), rows };
}
