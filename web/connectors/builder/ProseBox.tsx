import type { ReactElement } from 'react';

interface ProseBoxProps {
  readonly label: string;
  readonly value: string | undefined;
  readonly placeholder?: string;
  readonly readOnly?: boolean;
  readonly onChange: (text: string | undefined) => void;
}

/** A text box that grows with its text. */
export function ProseBox({ label, value = '', onChange, ...rest }: ProseBoxProps): ReactElement {
  return (
    <textarea
      {...rest}
      aria-label={label}
      rows={1}
      className="text-box block h-auto! max-h-24 w-full resize-none py-1.5 leading-4.5 field-sizing-content read-only:bg-canvas"
      value={value}
      onChange={({ target }) => onChange(target.value || undefined)}
    />
  );
}
