// What a chart says in words: how it was made from the rows, and what each point stands for.
import type { Chart, Point } from '#shared/charts/chart.ts';
import { counted } from '#shared/values/text.ts';

const NUMBER = new Intl.NumberFormat('en', {
  maximumFractionDigits: 2,
  maximumSignificantDigits: 4,
  roundingPriority: 'morePrecision',
});
const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
] as const;

export function isAggregated({ points }: Chart): boolean {
  return points.some(({ rows }) => rows > 1);
}

export function captionOf(chart: Chart): string {
  const { points, range, rows, rowsLeftOut, categoriesLeftOut } = chart;
  const groups = counted(points.length + categoriesLeftOut, range === null ? 'group' : 'range');
  const width = range === null ? '' : ` of ${rangeLabel(range, chart)}`;
  const used = counted(rows - rowsLeftOut, 'row');
  return [
    isAggregated(chart) ? `${used} combined into ${groups}${width}` : used,
    categoriesLeftOut > 0 && `only the ${points.length} largest are drawn`,
    rowsLeftOut > 0 && `${counted(rowsLeftOut, 'row')} without a value left out`,
  ]
    .filter(Boolean)
    .join(' · ');
}

export function yTitle(chart: Chart): string {
  if (chart.y === '') return 'number of rows';
  return isAggregated(chart) ? `${chart.summary} ${chart.summary === 'sum' ? 'of ' : ''}${chart.y}` : chart.y;
}

export function xLabel(x: Point['x'], { scale }: Chart): string {
  if (typeof x === 'string') return x === '' ? '(none)' : x;
  if (scale !== 'time') return String(Number(x.toPrecision(15)));
  return new Date(x)
    .toISOString()
    .replace('T', ' ')
    .replace(/(?: 00:00:00|:00)?\.000Z$|Z$/, '');
}

/** `FR: 1,200.5 (17 rows)`. */
export function pointLabel({ x, y, rows }: Point, chart: Chart): string {
  const end = chart.range === null ? '' : ` to ${xLabel(Number(x) + chart.range, chart)}`;
  const count = rows > 1 && chart.y !== '' ? ` (${counted(rows, 'row')})` : '';
  return `${xLabel(x, chart)}${end}: ${NUMBER.format(y)}${count}`;
}

function rangeLabel(range: number, { scale }: Chart): string {
  if (scale !== 'time') return NUMBER.format(range);
  const [unit, ms] = UNITS.find(([, length]) => range >= length) ?? ['millisecond', 1];
  return counted(range / ms, unit);
}
