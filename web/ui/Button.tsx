import { clsx } from 'clsx';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

const VARIANTS = {
  primary: 'bg-accent font-medium text-on-accent shadow-xs enabled:hover:bg-accent-strong',
  danger: 'bg-bad font-medium text-on-accent shadow-xs enabled:hover:opacity-90',
  outline: 'border border-line-strong bg-surface font-medium text-ink shadow-xs enabled:hover:bg-sunken',
  quiet: 'text-ink-soft enabled:hover:bg-sunken',
  link: 'font-medium text-accent enabled:hover:bg-accent-soft',
};

interface ButtonProps extends ComponentProps<'button'> {
  readonly variant?: keyof typeof VARIANTS;
  readonly small?: boolean;
  readonly icon?: LucideIcon;
}

export function Button(props: ButtonProps): ReactElement {
  const { variant = 'outline', small = false, icon: Icon, className, children, ...rest } = props;
  return (
    <button
      type="button"
      className={clsx(
        'inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md whitespace-nowrap transition-colors disabled:opacity-45',
        small ? 'h-7 px-2 text-xs' : 'h-8 px-3',
        VARIANTS[variant],
        className,
      )}
      {...rest}
    >
      {Icon && <Icon size={small ? 13 : 14} aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends ComponentProps<'button'> {
  readonly icon: LucideIcon;
  readonly label: string;
}

export function IconButton({ icon: Icon, label, className, ...rest }: IconButtonProps): ReactElement {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={clsx(
        'inline-flex size-7 shrink-0 items-center justify-center rounded-md text-muted transition-colors',
        'enabled:hover:bg-sunken enabled:hover:text-ink disabled:opacity-35',
        className,
      )}
      {...rest}
    >
      <Icon size={15} aria-hidden />
    </button>
  );
}
