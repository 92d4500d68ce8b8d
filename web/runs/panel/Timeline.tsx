// The cards of a run, in order, each with a bar from its start to its end.
import { clsx } from 'clsx';
import { ChevronsLeft, ChevronsRight } from 'lucide-react';
import { type ReactElement, useEffect, useMemo } from 'react';
import { create } from 'zustand';
import { counted } from '#shared/values/text.ts';
import { type Command, useCommands } from '../../commands/commands.ts';
import { IconButton } from '../../ui/Button.tsx';
import { useRows } from '../../ui/use-rows.ts';
import { valueLabel } from '../../ui/value-label.ts';
import type { RunView } from '../run-view.ts';
import { type Spans, spansOf, ticksOf } from './spans.ts';
import { idOfSubject, type Subject } from './subject.ts';
import { percentOf, TimelineCard } from './TimelineCard.tsx';

const ROW_HEIGHT = 26;
/** A card's name, its bar and its time. The axis shares them with the rows. */
const COLUMNS = 'grid grid-cols-[minmax(0,min(38%,11rem))_1fr_3.25rem] items-center gap-2';

const useIsWide = create<boolean>(() => false);
const toggleWidth = (): void => useIsWide.setState((isWide) => !isWide, true);
const COMMANDS: readonly Command[] = [{ title: 'Widen or narrow the timeline', group: 'Run', run: toggleWidth }];

interface TimelineProps {
  readonly run: RunView;
  readonly current: string;
  readonly onPick: (subject: Subject) => void;
}

export function Timeline({ run, current, onPick }: TimelineProps): ReactElement {
  useCommands(COMMANDS);
  const isWide = useIsWide();
  const subjects: Subject[] = [{ kind: 'input' }];
  for (const key of run.cards.keys()) subjects.push({ kind: 'card', key });
  if (run.log.length > 0) subjects.push({ kind: 'log' });
  if (run.result) subjects.push({ kind: 'result' });
  const spans = useMemo(() => spansOf(run), [run]);
  const ticks = run.cards.size === 0 ? [] : ticksOf(spans.totalMs, isWide ? 6 : 2);

  const { scroller, height, rows } = useRows(subjects.length, ROW_HEIGHT);
  const currentIndex = subjects.findIndex((subject) => idOfSubject(subject) === current);
  useEffect(() => {
    const element = scroller.current;
    if (!element || currentIndex < 0) return;
    const top = currentIndex * ROW_HEIGHT;
    element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + 2 * ROW_HEIGHT - element.clientHeight));
  }, [scroller, currentIndex]);

  return (
    <div
      className={clsx('flex shrink-0 flex-col border-r border-line', isWide ? 'w-[62%]' : 'w-[34%] max-w-96 min-w-56')}
    >
      <div
        className={clsx(
          COLUMNS,
          'h-6 shrink-0 overflow-hidden border-b border-line px-3.5 text-2xs text-muted [scrollbar-gutter:stable]',
        )}
      >
        <span>Timeline</span>
        <span className="relative h-4 tabular-nums" aria-hidden>
          {ticks.map(({ ms, label }) => (
            <span
              key={ms}
              className="absolute -translate-x-1/2 whitespace-nowrap"
              style={{ left: percentOf(ms, spans) }}
            >
              {label}
            </span>
          ))}
        </span>
        <IconButton
          icon={isWide ? ChevronsLeft : ChevronsRight}
          label={isWide ? 'Narrow the timeline' : 'Widen the timeline'}
          className="-mr-2 h-6! justify-self-end -outline-offset-2"
          onClick={toggleWidth}
        />
      </div>
      <nav ref={scroller} aria-label="Cards of the run" className="flex-1 overflow-y-auto [scrollbar-gutter:stable]">
        <div className="relative my-1" style={{ height }}>
          <div className={clsx(COLUMNS, 'absolute inset-x-3.5 -inset-y-1')} aria-hidden>
            <span className="relative col-start-2 h-full">
              {ticks.map(({ ms }) => (
                <span key={ms} className="absolute h-full w-px bg-line" style={{ left: percentOf(ms, spans) }} />
              ))}
            </span>
          </div>
          {rows.map(({ index, top }) => {
            const subject = subjects[index];
            return (
              subject && (
                <button
                  key={idOfSubject(subject)}
                  type="button"
                  aria-current={index === currentIndex}
                  className={clsx(
                    COLUMNS,
                    'absolute inset-x-1.5 rounded-md px-2 text-left text-xs -outline-offset-2 hover:bg-sunken aria-[current=true]:bg-accent-soft',
                  )}
                  style={{ top, height: ROW_HEIGHT }}
                  onClick={() => onPick(subject)}
                >
                  <Row run={run} subject={subject} spans={spans} />
                </button>
              )
            );
          })}
        </div>
      </nav>
    </div>
  );
}

function Row({ run, subject, spans }: { run: RunView; subject: Subject; spans: Spans }): ReactElement | undefined {
  switch (subject.kind) {
    case 'input':
      return <PlainRow title="Input" note={run.input && run.input.value !== null ? valueLabel(run.input) : 'none'} />;
    case 'result':
      return <PlainRow title="Result" note={run.result ? valueLabel(run.result) : ''} />;
    case 'log':
      return <PlainRow title="Log" note={counted(run.log.length, 'line')} />;
    case 'card': {
      const card = run.cards.get(subject.key);
      return card && <TimelineCard cardKey={subject.key} card={card} spans={spans} />;
    }
  }
}

function PlainRow({ title, note }: { readonly title: string; readonly note: string }): ReactElement {
  return (
    <>
      <span className="font-medium">{title}</span>
      <span className="col-span-2 truncate text-right text-muted">{note}</span>
    </>
  );
}
