// The drawing of a chart. The pointer and the arrow keys read out one point.
import { type KeyboardEvent, type PointerEvent, type ReactElement, useCallback, useState } from 'react';
import type { Chart } from '#shared/charts/chart.ts';
import { CHARACTER_PX, xAxisOf, yAxisOf } from './axes.ts';
import { pointLabel, yTitle } from './labels.ts';

const MARGIN = { top: 22, right: 20, bottom: 22, left: 20 };
const LINE_PX = 13;
const WIDEST_BAR = 56;
const BAR_SHARE = 0.8;
/** A line of more points is not dotted. */
const MOST_DOTS = 40;
const KEY_STEPS = new Map(Object.entries({ ArrowLeft: -1, ArrowRight: 1 }));

interface Size {
  readonly width: number;
  readonly height: number;
}

export function Plot({ chart }: { readonly chart: Chart }): ReactElement {
  const [size, setSize] = useState<Size>();
  const observe = useCallback((element: HTMLDivElement) => {
    const observer = new ResizeObserver(() => setSize({ width: element.clientWidth, height: element.clientHeight }));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={observe} className="relative min-h-24 flex-1">
      {size && <Drawing chart={chart} size={size} />}
    </div>
  );
}

function Drawing({ chart, size: { width, height } }: { readonly chart: Chart; readonly size: Size }): ReactElement {
  const { kind, points } = chart;
  const [read, setRead] = useState<number>();
  const { ticks: yTicks } = yAxisOf(chart, MARGIN.top, height - MARGIN.bottom);
  const left = MARGIN.left + Math.max(...yTicks.map(({ label }) => label.length)) * CHARACTER_PX;
  const right = width - MARGIN.right;
  const xAxis = xAxisOf(chart, left, right);
  const bottom = height - MARGIN.bottom - (xAxis.ticks.some(({ isLow }) => isLow) ? LINE_PX : 0);
  const yAxis = yAxisOf(chart, MARGIN.top, bottom);
  const marks = points.map((point, index) => ({ point, index, x: xAxis.at(point, index), y: yAxis.at(point.y) }));
  const marked = read === undefined ? undefined : marks[read];
  const barWidth = Math.max(1, Math.min(xAxis.step * BAR_SHARE, WIDEST_BAR));
  const zero = yAxis.at(0);

  function readNearest({ clientX, currentTarget }: PointerEvent): void {
    const distances = marks.map(({ x }) => Math.abs(currentTarget.getBoundingClientRect().left + x - clientX));
    setRead(distances.indexOf(Math.min(...distances)));
  }

  function readNext({ key }: KeyboardEvent): void {
    const step = KEY_STEPS.get(key);
    if (step) setRead(Math.max(0, Math.min(marks.length - 1, (read ?? -1) + step)));
  }

  return (
    <>
      <svg
        role="img"
        aria-label={`${kind === 'bar' ? 'Bars' : 'Line'} of ${yTitle(chart)} by ${chart.x || 'row index'}`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys read out its points
        tabIndex={0}
        className="absolute inset-0 size-full text-2xs tabular-nums -outline-offset-2"
        onPointerMove={readNearest}
        onPointerLeave={() => setRead(undefined)}
        onKeyDown={readNext}
        onBlur={() => setRead(undefined)}
      >
        {yAxis.ticks.map(({ at, label }) => (
          <g key={at}>
            <line x1={left} x2={right} y1={at} y2={at} className={at === zero ? 'stroke-line-strong' : 'stroke-line'} />
            <text x={left - 8} y={at} dy="0.32em" textAnchor="end" className="fill-muted">
              {label}
            </text>
          </g>
        ))}
        {xAxis.ticks.map(({ at, label, isLow }) => (
          <text key={at} x={at} y={bottom + 15 + (isLow ? LINE_PX : 0)} textAnchor="middle" className="fill-muted">
            {label}
          </text>
        ))}
        {kind === 'bar' ? (
          marks.map(({ index, x, y }) => (
            <rect
              key={index}
              x={x - barWidth / 2}
              y={Math.min(y, zero)}
              width={barWidth}
              height={Math.abs(zero - y)}
              rx={Math.min(2, barWidth / 4)}
              className={index === read ? 'fill-accent-strong' : 'fill-accent/75'}
            />
          ))
        ) : (
          <>
            <polyline
              points={marks.map(({ x, y }) => `${x},${y}`).join(' ')}
              className="fill-none stroke-accent stroke-[1.5]"
              strokeLinejoin="round"
            />
            {marks
              .filter(({ index }) => marks.length <= MOST_DOTS || index === read)
              .map(({ index, x, y }) => (
                <circle key={index} cx={x} cy={y} r={index === read ? 4 : 2.5} className="fill-accent" />
              ))}
          </>
        )}
      </svg>
      <output
        aria-label="Point"
        className="pointer-events-none absolute top-0.5 max-w-full truncate text-2xs font-medium tabular-nums"
        style={marked && { left: marked.x, translate: `${(-100 * marked.x) / width}%` }}
      >
        {marked && pointLabel(marked.point, chart)}
      </output>
    </>
  );
}
