// The cards of a run, in order, each with its share of the time.

import { clsx } from 'clsx';
import { type ReactElement, useEffect } from 'react';
import { findPlaced, helperOfKey } from '#shared/flow/open-helper.ts';
import { counted } from '#shared/values/text.ts';
import { useDesigner } from '../../designer/state/designer-store.ts';
import { durationLabel, valueLabel } from '../../ui/value-label.ts';
import type { CardRunView, RunView } from '../run-view.ts';
import { useRows } from '../values/use-rows.ts';
import { idOfSubject, type Subject } from './subject.ts';

const ROW_HEIGHT = 26;
const INDENT = 10;
const STATUS_COLOURS: Partial<Record<CardRunView['status'], string>> = { failed: 'text-bad', caught: 'text-warn' };

interface TimelineProps {
  readonly run: RunView;
  readonly current: string;
  readonly onPick: (subject: Subject) => void;
}

export function Timeline({ run, current, onPick }: TimelineProps): ReactElement {
  const subjects: Subject[] = [{ kind: 'input' }];
  for (const key of run.cards.keys()) subjects.push({ kind: 'card', key });
  if (run.log.length > 0) subjects.push({ kind: 'log' });
  if (run.result) subjects.push({ kind: 'result' });
  const spanMs = Math.max(...[...run.cards.values()].map(({ atMs, ms = 0 }) => atMs + ms), 0.01);

  const { scroller, height, rows } = useRows(subjects.length, ROW_HEIGHT);
  const currentIndex = subjects.findIndex((subject) => idOfSubject(subject) === current);
  useEffect(() => {
    const element = scroller.current;
    if (!element || currentIndex < 0) return;
    const top = currentIndex * ROW_HEIGHT;
    element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + 2 * ROW_HEIGHT - element.clientHeight));
  }, [scroller, currentIndex]);

  return (
    <nav
      ref={scroller}
      aria-label="Cards of the run"
      className="w-[32%] max-w-80 min-w-52 shrink-0 overflow-y-auto border-r border-line"
    >
      <div className="relative my-1" style={{ height }}>
        {rows.map(({ index, top }) => {
          const subject = subjects[index];
          return (
            subject && (
              <button
                key={idOfSubject(subject)}
                type="button"
                aria-current={index === currentIndex}
                className="absolute inset-x-1.5 flex items-center gap-2 rounded-md px-2 text-left text-xs -outline-offset-2 hover:bg-sunken aria-[current=true]:bg-accent-soft"
                style={{ top, height: ROW_HEIGHT }}
                onClick={() => onPick(subject)}
              >
                <Row run={run} subject={subject} spanMs={spanMs} />
              </button>
            )
          );
        })}
      </div>
    </nav>
  );
}

function Row({ run, subject, spanMs }: { run: RunView; subject: Subject; spanMs: number }): ReactElement | undefined {
  switch (subject.kind) {
    case 'input':
      return <PlainRow title="Input" note={run.input && run.input.value !== null ? valueLabel(run.input) : 'none'} />;
    case 'result':
      return <PlainRow title="Result" note={run.result ? valueLabel(run.result) : ''} />;
    case 'log':
      return <PlainRow title="Log" note={counted(run.log.length, 'line')} />;
    case 'card': {
      const card = run.cards.get(subject.key);
      return card && <CardRow cardKey={subject.key} card={card} spanMs={spanMs} />;
    }
  }
}

function PlainRow({ title, note }: { readonly title: string; readonly note: string }): ReactElement {
  return (
    <>
      <span className="flex-1 font-medium">{title}</span>
      <span className="truncate text-muted">{note}</span>
    </>
  );
}

function CardRow({ cardKey, card, spanMs }: { cardKey: string; card: CardRunView; spanMs: number }): ReactElement {
  const { id, status, item, atMs, ms, count } = card;
  const number = useDesigner(({ flow }) => findPlaced(flow, cardKey)?.number);
  const helper = useDesigner(({ flow }) => helperOfKey(flow, cardKey));
  const isInLoop = item.length > 0;
  const done = isInLoop ? `×${count.toLocaleString('en')}` : durationLabel(ms ?? 0);
  return (
    <>
      <span className={clsx('truncate', isInLoop ? 'flex-1' : 'w-[42%]')} style={{ paddingLeft: item.length * INDENT }}>
        <span className="text-muted">
          {helper} {number}
        </span>{' '}
        {id}
      </span>
      {!isInLoop && (
        <span className="relative h-1.5 flex-1">
          {status === 'running' && <span className="absolute inset-0 animate-pulse rounded-full bg-accent-soft" />}
          {ms !== undefined && (
            <span
              className="absolute h-full min-w-1 rounded-full bg-accent/60"
              style={{ left: `${(atMs / spanMs) * 96}%`, width: `${(ms / spanMs) * 96}%` }}
            />
          )}
        </span>
      )}
      <span className={clsx('min-w-12 text-right tabular-nums', STATUS_COLOURS[status] ?? 'text-muted')}>
        {status === 'succeeded' ? done : status}
      </span>
    </>
  );
}
