import { clsx } from 'clsx';
import type { ReactElement, ReactNode } from 'react';
import { useDesigner } from '../../state/designer-store.ts';

/** Disables the controls inside it while a past version of the flow is on show. */
export function Editable({ className, children }: { className?: string; children: ReactNode }): ReactElement {
  const readOnly = useDesigner((state) => state.readOnly);
  return (
    <fieldset role="presentation" disabled={readOnly} className={clsx('min-w-0', className)}>
      {children}
    </fieldset>
  );
}
