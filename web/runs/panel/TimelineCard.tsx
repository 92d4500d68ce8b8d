// One card's row of the timeline.

import { clsx } from 'clsx';
import type { CSSProperties, ReactElement } from 'react';
import { findPlaced, helperOfKey } from '#shared/flow/open-helper.ts';
import { counted } from '#shared/values/text.ts';
import { useDesigner } from '../../designer/state/designer-store.ts';
import { durationLabel } from '../../ui/duration-label.ts';
import type { CardRunView } from '../run-view.ts';
import type { Spans } from './spans.ts';

const INDENT = 10;
const LOOKS: Record<CardRunView['status'], { readonly bar: string; readonly text: string }> = {
  running: { bar: 'animate-pulse bg-linear-to-r from-accent to-transparent', text: 'text-muted' },
  succeeded: { bar: 'bg-accent', text: 'text-muted' },
  failed: { bar: 'bg-bad', text: 'text-bad' },
  caught: { bar: 'bg-warn-line', text: 'text-warn' },
  stopped: { bar: 'bg-line-strong', text: 'text-muted' },
};

interface TimelineCardProps {
  readonly cardKey: string;
  readonly card: CardRunView;
  readonly spans: Spans;
}

export function percentOf(ms: number, { totalMs }: Spans): string {
  return `${(100 * ms) / totalMs}%`;
}

export function TimelineCard({ cardKey, card, spans }: TimelineCardProps): ReactElement {
  const { id, status, item, ms = 0, count } = card;
  const number = useDesigner(({ flow }) => findPlaced(flow, cardKey)?.number);
  const helper = useDesigner(({ flow }) => helperOfKey(flow, cardKey));
  const { start = 0, end = 0, repeatsUntil } = spans.cards.get(cardKey) ?? {};
  const upTo = (until: number): CSSProperties => ({
    left: percentOf(start, spans),
    width: percentOf(until - start, spans),
  });
  const done = item.length > 0 ? `×${count.toLocaleString('en')}` : durationLabel(ms);
  return (
    <>
      <span className="truncate" style={{ paddingLeft: item.length * INDENT }}>
        <span className="text-muted">
          {helper} {number}
        </span>{' '}
        {id}
      </span>
      <span className="relative flex h-full items-center" title={timingOf(card)}>
        {repeatsUntil !== undefined && (
          <span
            className="absolute h-2 bg-[repeating-linear-gradient(90deg,var(--color-accent-line)_0_2px,transparent_2px_4px)]"
            style={upTo(repeatsUntil)}
          />
        )}
        <span className={clsx('absolute h-2 min-w-0.75 rounded-xs', LOOKS[status].bar)} style={upTo(end)} />
      </span>
      <span className={clsx('justify-self-end whitespace-nowrap tabular-nums', LOOKS[status].text)}>
        {status === 'succeeded' ? done : status}
      </span>
    </>
  );
}

function timingOf({ atMs, ms, count }: CardRunView): string {
  const first = `Started after ${durationLabel(atMs)}${ms === undefined ? '' : `, and took ${durationLabel(ms)}`}`;
  return count > 1 ? `${first} for the first of ${counted(count, 'item')}` : first;
}
