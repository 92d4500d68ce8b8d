import { clsx } from 'clsx';
import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

const TONES = {
  error: { colour: 'text-bad', Icon: CircleAlert },
  warning: { colour: 'text-warn', Icon: TriangleAlert },
  quiet: { colour: 'text-muted', Icon: undefined },
};

interface NoteProps {
  readonly tone?: keyof typeof TONES;
  readonly children: ReactNode;
}

/** A line under a field: help, or what is wrong. */
export function Note({ tone = 'quiet', children }: NoteProps): ReactElement {
  const { colour, Icon } = TONES[tone];
  return (
    <p role={tone === 'error' ? 'alert' : undefined} className={clsx('flex gap-1.5 text-xs wrap-anywhere', colour)}>
      {Icon && <Icon size={13} className="mt-0.5 shrink-0" aria-hidden />}
      <span className="min-w-0">{children}</span>
    </p>
  );
}

/** An action in the run of a sentence. */
export function TextButton({ onClick, children }: { onClick: () => void; children: ReactNode }): ReactElement {
  return (
    <button type="button" onClick={onClick} className="rounded-xs text-accent enabled:hover:underline disabled:hidden">
      {children}
    </button>
  );
}
