// A value as bars or a line, with a choice of what is drawn.
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ChartColumn } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { CHART_KINDS, type Chart, type ChartChoice, chartOf } from '#shared/charts/chart.ts';
import { SUMMARIES } from '#shared/charts/groups.ts';
import type { Path } from '#shared/values/path.ts';
import { Failure, Loading, Notice } from '../../../ui/Notice.tsx';
import { Select } from '../../../ui/Select.tsx';
import { type ValueSource, viewOf } from '../pages.ts';
import { captionOf, isAggregated } from './labels.ts';
import { Plot } from './Plot.tsx';

export function ChartView({ source, path }: { readonly source: ValueSource; readonly path: Path }): ReactElement {
  const [choice, setChoice] = useState<ChartChoice>({});
  const query = viewOf(source, path, 'chart', { ...choice }, (value) => chartOf(value, choice));
  const { data: chart, error, refetch, isPlaceholderData } = useQuery({ ...query, placeholderData: keepPreviousData });
  if (error) return <Failure title="The chart could not be made" error={error} onRetry={refetch} />;
  if (!chart) return <Loading what="the chart" />;
  if (chart.fields.length === 0) {
    return (
      <Notice icon={ChartColumn} title="There is nothing to draw">
        A chart needs numbers, or rows with fields.
      </Notice>
    );
  }
  return (
    <figure aria-busy={isPlaceholderData} className="flex min-h-0 flex-1 flex-col overflow-y-auto border-t border-line">
      <figcaption className="flex shrink-0 flex-wrap items-center gap-x-1.5 gap-y-1 px-3 pt-1.5 text-2xs text-muted">
        <Choices chart={chart} onChange={(change) => setChoice({ ...choice, ...change })} />
        <output className="ml-auto">{captionOf(chart)}</output>
      </figcaption>
      {chart.points.length > 0 ? <Plot chart={chart} /> : <Notice icon={ChartColumn} title="No row has both fields" />}
    </figure>
  );
}

function Choices({ chart, onChange }: { chart: Chart; onChange: (change: ChartChoice) => void }): ReactElement {
  const { kind, x, y, summary, fields } = chart;
  const options = (names: readonly string[]): readonly ReactElement[] =>
    names.map((name) => (
      <option key={name} value={name}>
        {name}
      </option>
    ));
  return (
    <>
      <Select
        badge
        label="Kind of chart"
        value={kind}
        onChange={(picked) => onChange({ kind: CHART_KINDS.find((each) => each === picked) })}
      >
        <option value="bar">Bars</option>
        <option value="line">Line</option>
      </Select>
      of
      {y !== '' && isAggregated(chart) && (
        <Select
          badge
          label="Summary of rows"
          value={summary}
          onChange={(picked) => onChange({ summary: SUMMARIES.find((each) => each === picked) })}
        >
          {options(SUMMARIES)}
        </Select>
      )}
      <Select badge label="Y axis" value={y} onChange={(picked) => onChange({ y: picked })}>
        {options(fields.filter(({ scale }) => scale === 'number').map(({ name }) => name))}
        <option value="">number of rows</option>
      </Select>
      by
      <Select badge label="X axis" value={x} onChange={(picked) => onChange({ x: picked })}>
        {options(fields.map(({ name }) => name))}
        <option value="">row index</option>
      </Select>
    </>
  );
}
