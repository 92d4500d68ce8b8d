import type { ReactElement, ReactNode } from 'react';

interface SectionProps {
  readonly title: string;
  readonly hint?: string;
  /** A button beside the title. */
  readonly action?: ReactNode;
  readonly children: ReactNode;
}

export function Section({ title, hint, action, children }: SectionProps): ReactElement {
  return (
    <section aria-label={title} className="space-y-3 border-t border-line px-4 py-3.5">
      <div className="flex items-baseline justify-between gap-2">
        <h3 className="eyebrow">{title}</h3>
        {hint && <p className="text-2xs text-muted">{hint}</p>}
        {action}
      </div>
      {children}
    </section>
  );
}
