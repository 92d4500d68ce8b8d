// The controls that are picked from: a checkbox, a select, and a list of checkboxes.
import { clsx } from 'clsx';
import type { ReactElement } from 'react';
import type { Choice } from '#shared/connectors/form.ts';
import { fallbackOf } from '#shared/connectors/parameters.ts';
import { toText } from '#shared/values/text.ts';
import { isList, type Value } from '#shared/values/value.ts';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Note, TextButton } from '../../ui/Note.tsx';
import { Select } from '../../ui/Select.tsx';
import type { ControlProps } from './control.ts';

const YES_OR_NO: readonly Choice[] = [
  { label: 'Yes', value: true },
  { label: 'No', value: false },
];

export function CheckboxControl(props: ControlProps): ReactElement {
  const { parameter, value, onChange, state, attributes } = props;
  const fallback = fallbackOf(parameter);
  // An empty box would look like the answer that is still owed.
  if (state.isRequired && fallback === null)
    return <SelectControl {...props} state={{ ...state, choices: YES_OR_NO }} />;
  return (
    <div className="flex items-center gap-3">
      <Checkbox {...attributes} checked={toText(value ?? fallback) === 'true'} onChange={onChange}>
        <span className="font-medium">{attributes['aria-label']}</span>
      </Checkbox>
      {value === false && fallback === null && (
        <span className="text-xs text-muted">
          Set to no. <TextButton onClick={() => onChange(undefined)}>Clear</TextButton>
        </span>
      )}
    </div>
  );
}

export function SelectControl({ parameter, value, onChange, state, attributes }: ControlProps): ReactElement {
  const shown = value ?? parameter.default ?? null;
  const choices = withStrays(state.choices, shown === null ? [] : [shown]);
  return (
    <Select
      {...attributes}
      label={attributes['aria-label']}
      value={toText(shown)}
      onChange={(text) => onChange(choices.find((choice) => toText(choice.value) === text)?.value)}
    >
      {parameter.default === undefined && <option value="">{state.isRequired ? 'Choose…' : 'None'}</option>}
      {choices.map(({ label, value: choice }) => (
        <option key={toText(choice)} value={toText(choice)}>
          {label}
        </option>
      ))}
    </Select>
  );
}

export function MultiselectControl({ parameter, value, onChange, state, attributes }: ControlProps): ReactElement {
  const shown = value ?? parameter.default ?? [];
  const picked = isList(shown) ? shown : [shown];
  const choices = withStrays(state.choices, picked);
  const { 'aria-required': _required, ...group } = attributes;

  function toggle(choice: Value, isOn: boolean): void {
    const next = isOn ? [...picked, choice] : picked.filter((each) => toText(each) !== toText(choice));
    // Without its key, the default would tick the boxes again.
    onChange(next.length === 0 && parameter.default === undefined ? undefined : next);
  }

  return (
    <fieldset
      {...group}
      className={clsx(
        'flex max-h-44 min-w-0 flex-wrap gap-x-5 gap-y-1.5 overflow-y-auto rounded-md border bg-surface px-2.5 py-1.5',
        attributes['aria-invalid'] ? 'border-bad' : 'border-line-strong',
      )}
    >
      {choices.length === 0 && <Note>There is nothing to pick.</Note>}
      {choices.map(({ label, value: choice }) => (
        <Checkbox
          key={toText(choice)}
          checked={picked.some((each) => toText(each) === toText(choice))}
          onChange={(isOn) => toggle(choice, isOn)}
        >
          {label}
        </Checkbox>
      ))}
    </fieldset>
  );
}

/** Each value once. One that the list no longer has stays on show beside its fault, until the user drops it. */
function withStrays(choices: readonly Choice[] | undefined, picked: readonly Value[]): readonly Choice[] {
  const byText = new Map(choices?.map((choice) => [toText(choice.value), choice]));
  for (const value of picked) {
    if (!byText.has(toText(value))) byText.set(toText(value), { label: toText(value), value });
  }
  byText.delete('');
  return [...byText.values()];
}
