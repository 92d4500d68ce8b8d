import type { ReactElement } from 'react';
import { typeOfSample } from '#shared/types/field-type.ts';
import type { Preview } from '#shared/values/preview.ts';
import { isContainer, type Value } from '#shared/values/value.ts';
import { TYPE_COLOURS } from '../../ui/TypeBadge.tsx';
import { valueLabel } from '../../ui/value-label.ts';

export function colourOf(value: Value): string {
  return isContainer(value) ? 'var(--color-muted)' : TYPE_COLOURS[typeOfSample(value).name];
}

/** A value on one line, in the colour of its type. */
export function ValueText({ preview }: { readonly preview: Preview }): ReactElement {
  const { value } = preview;
  return (
    <span className="truncate" style={{ color: colourOf(value) }}>
      {typeof value === 'string' ? JSON.stringify(value) : valueLabel(preview)}
    </span>
  );
}
