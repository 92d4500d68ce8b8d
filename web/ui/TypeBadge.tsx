import type { ReactElement } from 'react';
import { type FieldType, type TypeName, typeLabel } from '#shared/types/field-type.ts';

/** The colour of a type's ports, wires and values. */
export const TYPE_COLOURS: Record<TypeName, string> = {
  string: 'var(--color-type-text)',
  number: 'var(--color-type-number)',
  boolean: 'var(--color-type-boolean)',
  object: 'var(--color-type-object)',
  file: 'var(--color-type-object)',
  date: 'var(--color-type-date)',
  date_time: 'var(--color-type-date)',
  '*': 'var(--color-type-any)',
};

export function TypeBadge({ type }: { readonly type: FieldType }): ReactElement {
  return (
    <span className="shrink-0 rounded bg-sunken px-1.5 font-sans text-2xs font-normal whitespace-nowrap text-muted">
      {typeLabel(type)}
    </span>
  );
}
