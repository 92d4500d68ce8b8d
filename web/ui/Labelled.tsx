import type { ReactElement, ReactNode } from 'react';
import { Note } from './Note.tsx';

interface LabelledProps {
  readonly label: string;
  readonly help?: string;
  /** Stands at the end of the label's line. */
  readonly beside?: ReactNode;
  /** A control that names itself for screen readers. */
  readonly children?: ReactNode;
}

export function Labelled({ label, help, beside, children }: LabelledProps): ReactElement {
  return (
    <div className="min-w-0 space-y-1.5">
      <div className="flex items-center justify-between gap-2">
        <span className="font-medium">{label}</span>
        {beside}
      </div>
      {children}
      {help && <Note>{help}</Note>}
    </div>
  );
}
