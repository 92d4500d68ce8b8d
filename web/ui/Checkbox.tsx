import { clsx } from 'clsx';
import type { ComponentProps, ReactElement } from 'react';

interface CheckboxProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  readonly onChange: (isOn: boolean) => void;
}

/** Its children are its label. */
export function Checkbox({ onChange, className, children, ...rest }: CheckboxProps): ReactElement {
  return (
    <label className={clsx('flex min-w-0 items-center gap-2 wrap-anywhere has-enabled:cursor-pointer', className)}>
      <input
        type="checkbox"
        className="size-3.5 shrink-0 accent-accent"
        onChange={({ target }) => onChange(target.checked)}
        {...rest}
      />
      {children}
    </label>
  );
}
