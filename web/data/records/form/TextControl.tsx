// A one-line box for a text, a number, a date or a time.
import { type ReactElement, useState } from 'react';
import type { Control } from '#shared/records/form.ts';

/** What the browser's own boxes can show. They would blank any other, such as a date with a time. */
const NATIVE: Partial<Record<Control, RegExp>> = { date: /^(?:\d{4}-\d\d-\d\d)?$/, time: /^(?:\d\d:\d\d)?$/ };

interface TextControlProps {
  readonly label: string;
  readonly control: Control;
  readonly text: string;
  readonly isInvalid?: boolean;
  readonly onChange: (text: string) => void;
}

export function TextControl({ label, control, text, isInvalid, onChange }: TextControlProps): ReactElement {
  const [type] = useState(NATIVE[control]?.test(text) ? control : 'text');
  return (
    <input
      type={type}
      inputMode={control === 'number' || control === 'rate' ? 'decimal' : undefined}
      aria-label={label}
      aria-invalid={isInvalid}
      autoComplete="off"
      className="text-box w-full"
      value={text}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
