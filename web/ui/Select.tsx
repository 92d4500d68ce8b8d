import { clsx } from 'clsx';
import { ChevronDown } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

interface SelectProps extends Omit<ComponentProps<'select'>, 'onChange'> {
  readonly label: string;
  readonly onChange: (value: string) => void;
  /** As small as a type badge. */
  readonly badge?: boolean;
}

export function Select({ label, onChange, badge = false, className, ...rest }: SelectProps): ReactElement {
  return (
    <span className={clsx('relative items-center', badge ? 'inline-flex shrink-0' : 'flex', className)}>
      <select
        aria-label={label}
        onChange={(event) => onChange(event.target.value)}
        className={clsx(
          'appearance-none enabled:cursor-pointer',
          badge
            ? 'field-sizing-content grow rounded bg-sunken py-px pr-4 pl-1.5 text-2xs text-muted enabled:hover:bg-line enabled:hover:text-ink'
            : 'text-box w-full truncate pr-7 disabled:bg-canvas',
        )}
        {...rest}
      />
      <ChevronDown
        size={badge ? 10 : 14}
        aria-hidden
        className={clsx('pointer-events-none absolute text-muted', badge ? 'right-1' : 'right-2')}
      />
    </span>
  );
}
