import { clsx } from 'clsx';
import type { ReactElement, ReactNode, Ref } from 'react';

interface ScrollerProps {
  readonly ref?: Ref<HTMLElement>;
  readonly label?: string;
  readonly className: string;
  readonly children: ReactNode;
}

/** For content that may overflow, and has no control in it. */
export function Scroller({ ref, label, className, children }: ScrollerProps): ReactElement {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard can scroll only what can have the focus
    <section ref={ref} aria-label={label} tabIndex={0} className={clsx('overflow-auto -outline-offset-2', className)}>
      {children}
    </section>
  );
}
