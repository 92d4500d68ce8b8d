import type { ReactElement } from 'react';
import { ANY, type FieldType, listOf, single, TYPE_NAMES, typeLabel } from '#shared/types/field-type.ts';
import { Select } from '../../../ui/Select.tsx';

const GROUPS = [
  { title: 'One value', types: TYPE_NAMES.map(single) },
  { title: 'A list', types: TYPE_NAMES.map(listOf) },
];

interface TypeSelectProps {
  readonly label: string;
  readonly type: FieldType;
  readonly className?: string;
  /** What the type `any` is called, where choosing it leaves the type to inference. */
  readonly anyLabel?: string;
  readonly onChange: (type: FieldType) => void;
}

/** A type badge that can be changed. */
export function TypeSelect({
  label,
  type,
  className,
  anyLabel = typeLabel(ANY),
  onChange,
}: TypeSelectProps): ReactElement {
  const typeCalled = (name: string): FieldType =>
    GROUPS.flatMap(({ types }) => types).find((each) => typeLabel(each) === name) ?? ANY;
  return (
    <Select
      badge
      className={className}
      label={label}
      value={typeLabel(type)}
      onChange={(name) => onChange(typeCalled(name))}
    >
      {GROUPS.map(({ title, types }) => (
        <optgroup key={title} label={title}>
          {types.map(typeLabel).map((name) => (
            <option key={name} value={name}>
              {name === typeLabel(ANY) ? anyLabel : name}
            </option>
          ))}
        </optgroup>
      ))}
    </Select>
  );
}
