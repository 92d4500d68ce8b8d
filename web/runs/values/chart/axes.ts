// Where a chart's points and ticks stand, in pixels.
import { scaleLinear, scaleUtc } from 'd3-scale';
import type { Chart, Point } from '#shared/charts/chart.ts';
import { shorten } from '#shared/values/text.ts';
import { xLabel } from './labels.ts';

export interface Tick {
  readonly at: number;
  readonly label: string;
  /** Names that would not fit side by side take turns on two lines. */
  readonly isLow?: boolean;
}

export interface XAxis {
  readonly ticks: readonly Tick[];
  /** The middle of a point. */
  readonly at: (point: Point, index: number) => number;
  /** The room that each point has. */
  readonly step: number;
}

export interface YAxis {
  readonly ticks: readonly Tick[];
  readonly at: (y: number) => number;
}

export const CHARACTER_PX = 6.4;
const X_TICK_PX = 90;
const Y_TICK_PX = 28;
const SHORTEST_LABEL = 8;

export function yAxisOf({ kind, points }: Chart, top: number, bottom: number): YAxis {
  // The length of a bar means nothing unless it starts at zero.
  const values = [...points.map(({ y }) => y), ...(kind === 'bar' ? [0] : [])];
  const [least, greatest] = [Math.min(...values), Math.max(...values)];
  const count = Math.max(2, Math.floor((bottom - top) / Y_TICK_PX));
  const scale = scaleLinear([least, greatest === least ? least + 1 : greatest], [bottom, top]).nice();
  const label = scale.tickFormat(count, ',f');
  return { at: scale, ticks: scale.ticks(count).map((y) => ({ at: scale(y), label: label(y) })) };
}

export function xAxisOf(chart: Chart, left: number, right: number): XAxis {
  return chart.scale === 'category' ? categoryAxis(chart, left, right) : continuousAxis(chart, left, right);
}

function categoryAxis(chart: Chart, left: number, right: number): XAxis {
  const step = (right - left) / chart.points.length;
  const at = (_point: Point, index: number): number => left + (index + 0.5) * step;
  const all = chart.points.map((point, index) => ({ at: at(point, index), label: xLabel(point.x, chart) }));
  const wanted = Math.min(SHORTEST_LABEL, Math.max(...all.map(({ label }) => label.length)));
  const stepsWanted = Math.ceil(((wanted + 2) * CHARACTER_PX) / step);
  const lines = Math.min(2, stepsWanted);
  const every = Math.ceil(stepsWanted / lines);
  const room = Math.max(wanted, Math.floor((lines * every * step) / CHARACTER_PX) - 2);
  const ticks = all
    .filter((_, index) => index % every === 0)
    .map((tick, index) => ({ ...tick, label: shorten(tick.label, room), isLow: index % lines === 1 }));
  return { step, at, ticks };
}

function continuousAxis({ points, range, scale: kind }: Chart, left: number, right: number): XAxis {
  const places = points.map(({ x }) => Number(x) + (range ?? 0) / 2);
  const gaps = places.slice(1).map((place, index) => place - (places[index] ?? 0));
  const gap = range ?? (gaps.length > 0 ? Math.min(...gaps) : 1);
  const domain = [Math.min(...places) - gap / 2, Math.max(...places) + gap / 2];
  const scale = scaleLinear(domain, [left, right]);
  const count = Math.max(1, Math.min(points.length, Math.floor((right - left) / X_TICK_PX)));
  const axis = { at: (_point: Point, index: number) => scale(places[index] ?? 0), step: scale(gap) - scale(0) };
  if (kind === 'time') {
    const times = scaleUtc(domain, [left, right]);
    return { ...axis, ticks: times.ticks(count).map((time) => ({ at: times(time), label: times.tickFormat()(time) })) };
  }
  // Without separators, since these are often years.
  const label = scale.tickFormat(count, 'f');
  return { ...axis, ticks: scale.ticks(count).map((x) => ({ at: scale(x), label: label(x) })) };
}
