import { clsx } from 'clsx';
import { Ban, Check, LoaderCircle, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { RunStatus } from '#shared/api/runs.ts';

const STATUSES = {
  queued: { word: 'Starting', icon: LoaderCircle, colour: 'text-accent' },
  running: { word: 'Running', icon: LoaderCircle, colour: 'text-accent' },
  succeeded: { word: 'Succeeded', icon: Check, colour: 'text-good' },
  failed: { word: 'Failed', icon: X, colour: 'text-bad' },
  cancelled: { word: 'Cancelled', icon: Ban, colour: 'text-muted' },
} satisfies Record<RunStatus, unknown>;

export function StatusLabel({
  status,
  children,
}: {
  readonly status: RunStatus;
  readonly children?: ReactNode;
}): ReactElement {
  const { word, icon: Icon, colour } = STATUSES[status];
  return (
    <span className={clsx('inline-flex items-center gap-1.5 whitespace-nowrap', colour)}>
      <Icon size={14} className={clsx('shrink-0', Icon === LoaderCircle && 'animate-spin')} aria-hidden />
      <span>
        {word}
        {children}
      </span>
    </span>
  );
}
