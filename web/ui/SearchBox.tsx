import { clsx } from 'clsx';
import type { ReactElement } from 'react';

interface SearchBoxProps {
  readonly label: string;
  readonly value: string;
  readonly className: string;
  readonly onChange: (search: string) => void;
}

export function SearchBox({ label, value, className, onChange }: SearchBoxProps): ReactElement {
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      className={clsx('text-box', className)}
      value={value}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}
