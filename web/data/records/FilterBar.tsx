// The filters that are on, each with its test and its value.
import { X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { idsIn } from '#shared/records/fit.ts';
import { type Form, type Forms, isReference, sourceOf } from '#shared/records/form.ts';
import { toText } from '#shared/values/text.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Note } from '../../ui/Note.tsx';
import { Select } from '../../ui/Select.tsx';
import { BasicControl } from '../controls/BasicControl.tsx';
import { RecordPicker } from '../controls/RecordPicker.tsx';
import { type Filter, faultOfFilter, isYesOrNo, takesValue, testsOf } from './filters.ts';

interface FilterBarProps {
  readonly form: Form;
  readonly forms: Forms;
  readonly filters: readonly Filter[];
  readonly onChange: (filters: readonly Filter[]) => void;
}

export function FilterBar({ form, forms, filters, onChange }: FilterBarProps): ReactNode {
  if (filters.length === 0) return null;
  return (
    <div className="flex max-h-44 shrink-0 flex-wrap gap-2 overflow-y-auto border-b border-line px-4 py-2">
      {filters.map((filter, index) => {
        const { key, field, test } = filter;
        const tests = testsOf(field);
        const fault = faultOfFilter(filter);
        const change = (part: Partial<Filter>): void => onChange(filters.with(index, { ...filter, ...part }));
        return (
          <fieldset
            key={key}
            aria-label={`Filter on ${field.name}`}
            className="flex items-center gap-1.5 rounded-lg bg-sunken py-1 pr-1 pl-3"
          >
            <span className="mr-1 max-w-40 truncate font-medium">{field.name}</span>
            <Select
              label="Test"
              value={test}
              onChange={(picked) => change({ test: tests.find(([each]) => each === picked)?.[0] ?? test })}
            >
              {tests.map(([each, words]) => (
                <option key={each} value={each}>
                  {words}
                </option>
              ))}
            </Select>
            {takesValue(filter) && (
              <div className="w-40">
                <Operand form={form} forms={forms} filter={filter} onChange={change} />
              </div>
            )}
            {fault && <Note tone="error">{fault}</Note>}
            <IconButton icon={X} label="Remove the filter" onClick={() => onChange(filters.toSpliced(index, 1))} />
          </fieldset>
        );
      })}
    </div>
  );
}

interface OperandProps extends Pick<FilterBarProps, 'form' | 'forms'> {
  readonly filter: Filter;
  readonly onChange: (part: Partial<Filter>) => void;
}

function Operand({ form, forms, filter: { field, value, label }, onChange }: OperandProps): ReactElement {
  if (isReference(field)) {
    return (
      <RecordPicker
        label="Value"
        placeholder="Choose…"
        source={sourceOf(forms, form, field)}
        mapping={field.mapping}
        pickedIds={idsIn(value)}
        onPick={(picked) => onChange({ value: picked.id, label: picked.label })}
      >
        {label}
      </RecordPicker>
    );
  }
  if (isYesOrNo(field)) {
    return (
      <Select label="Value" value={toText(value)} onChange={(picked) => onChange({ value: picked === 'true' })}>
        <option value="true">Yes</option>
        <option value="false">No</option>
      </Select>
    );
  }
  if (field.options?.length) {
    return (
      <Select label="Value" value={toText(value)} onChange={(picked) => onChange({ value: picked || null })}>
        <option value="">Choose…</option>
        {field.options.map((option) => (
          <option key={option} value={option}>
            {option}
          </option>
        ))}
      </Select>
    );
  }
  const control = field.control === 'date' || field.control === 'time' ? field.control : 'input';
  return (
    <BasicControl
      field={{ ...field, name: 'Value', control }}
      value={value}
      onChange={(typed) => onChange({ value: typed })}
    />
  );
}
