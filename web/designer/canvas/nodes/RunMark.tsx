// How a card fares in the run on show.

import { clsx } from 'clsx';
import { Check, LoaderCircle, type LucideIcon, ShieldAlert, Square, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { CardRunView } from '../../../runs/run-view.ts';
import { durationLabel } from '../../../ui/duration-label.ts';

const MARKS: Record<CardRunView['status'], { icon: LucideIcon; label: string; colour: string }> = {
  running: { icon: LoaderCircle, label: 'Running', colour: 'text-accent' },
  succeeded: { icon: Check, label: 'Succeeded', colour: 'text-good' },
  failed: { icon: X, label: 'Failed', colour: 'text-bad' },
  caught: { icon: ShieldAlert, label: 'Failed, and was caught', colour: 'text-warn' },
  stopped: { icon: Square, label: 'Stopped', colour: 'text-muted' },
};

const COMPACT = new Intl.NumberFormat('en', { notation: 'compact' });
const LONG_COUNT = 10_000;

interface RunMarkProps {
  readonly ran: CardRunView;
  readonly isStale: boolean;
}

export function RunMark({ ran, isStale }: RunMarkProps): ReactElement {
  const { icon: Icon, label, colour } = MARKS[ran.status];
  return (
    <span
      role="img"
      aria-label={label}
      title={isStale ? `${label}, before it was last edited` : [label, ran.failure].filter(Boolean).join(': ')}
      className={clsx(
        'flex shrink-0 items-center gap-0.5 text-2xs font-medium tabular-nums',
        isStale ? 'text-muted' : colour,
      )}
    >
      <Icon
        size={12}
        strokeWidth={2.75}
        className={clsx(ran.status === 'running' && 'motion-safe:animate-spin')}
        aria-hidden
      />
      {detailOf(ran)}
    </span>
  );
}

function detailOf({ status, count, item, ms = 0 }: CardRunView): string {
  if (status === 'running') return '';
  if (status !== 'succeeded') return status;
  if (item.length === 0) return durationLabel(ms);
  return `×${count < LONG_COUNT ? count.toLocaleString('en') : COMPACT.format(count)}`;
}
