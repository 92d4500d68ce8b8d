import type { ReactNode } from 'react';
import type { Problem } from '#shared/check/problem.ts';
import { Note } from '../ui/Note.tsx';

export interface Fault {
  readonly severity: Problem['severity'];
  readonly message: string;
}

/** Under an editor that fills its column. */
export function FaultList({ faults }: { readonly faults: readonly Fault[] }): ReactNode {
  if (faults.length === 0) return null;
  const distinct = new Map(faults.map(({ message, severity }) => [message, severity]));
  return (
    <section
      aria-label="Problems"
      className="max-h-32 shrink-0 space-y-1 overflow-y-auto border-t border-line px-5 py-2.5"
    >
      {[...distinct].map(([message, severity]) => (
        <Note key={message} tone={severity}>
          {message}
        </Note>
      ))}
    </section>
  );
}
