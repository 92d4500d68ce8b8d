import type { ReactElement } from 'react';
import { SearchBox } from '../../ui/SearchBox.tsx';
import { Select } from '../../ui/Select.tsx';
import { BETWEEN, type Filters, PERIODS, STATUSES } from './filters.ts';

interface RunFiltersProps {
  readonly filters: Filters;
  readonly flowNames: readonly string[];
  readonly onChange: (change: Partial<Filters>) => void;
}

export function RunFilters({ filters, flowNames, onChange }: RunFiltersProps): ReactElement {
  const { flow, status, time, from, to, error } = filters;
  const names = [...new Set([...flowNames, flow])].filter(Boolean).toSorted((a, b) => a.localeCompare(b));
  return (
    <search aria-label="Filters" className="flex flex-wrap items-center gap-2">
      <Select label="Flow" className="w-48" value={flow} onChange={(picked) => onChange({ flow: picked })}>
        <option value="">All flows</option>
        {names.map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </Select>
      <Select label="Status" className="w-32" value={status} onChange={(picked) => onChange({ status: picked })}>
        <option value="">Any status</option>
        {optionsOf(STATUSES)}
      </Select>
      <Select
        label="Time"
        className="w-36"
        value={time}
        onChange={(picked) => onChange({ time: picked, from: '', to: '' })}
      >
        <option value="">Any time</option>
        {optionsOf(PERIODS)}
        <option value={BETWEEN}>Between days…</option>
      </Select>
      {time === BETWEEN && (
        <>
          <input
            type="date"
            aria-label="First day"
            className="text-box"
            max={to || '9999-12-31'}
            value={from}
            onChange={({ target }) => onChange({ from: target.value })}
          />
          <input
            type="date"
            aria-label="Last day"
            className="text-box"
            min={from}
            max="9999-12-31"
            value={to}
            onChange={({ target }) => onChange({ to: target.value })}
          />
        </>
      )}
      <SearchBox
        label="Search errors"
        className="flex-1 basis-32"
        value={error}
        onChange={(text) => onChange({ error: text })}
      />
    </search>
  );
}

function optionsOf(choices: ReadonlyMap<string, { readonly title: string }>): readonly ReactElement[] {
  return [...choices].map(([value, { title }]) => (
    <option key={value} value={value}>
      {title}
    </option>
  ));
}
