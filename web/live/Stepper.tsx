// Picks the item of a loop that the cards inside it show.

import { ChevronLeft, ChevronRight, CircleAlert } from 'lucide-react';
import { type KeyboardEvent, type MouseEvent, type ReactElement, useState } from 'react';
import { useRun } from '../runs/run-store.ts';
import { isUnderWay } from '../runs/run-view.ts';
import { IconButton } from '../ui/Button.tsx';
import { useLive } from './live-store.ts';
import { useShown } from './shown.ts';
import { useSnapshot } from './snapshots.ts';
import { goToFailure, stepWithin } from './stepping.ts';

interface StepperProps {
  readonly frameKey: string;
  /** The id of the loop's card. */
  readonly owner: string;
}

const KEY_STEPS: Readonly<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1, PageUp: 100, PageDown: -100 };

export function useItemCount(frameKey: string): number {
  const isRunning = useRun(({ run }) => isUnderWay(run));
  return useShown(({ frames }) => (isRunning ? 0 : (frames.get(frameKey)?.count ?? 0)));
}

export function Stepper({ frameKey, owner }: StepperProps): ReactElement | null {
  const count = useItemCount(frameKey);
  const index = useLive(({ steps }) => steps.get(frameKey) ?? 0);
  const isFetching = useSnapshot((state) => state.isFetching);
  const [typed, setTyped] = useState<string>();
  if (count === 0) return null;
  const last = count - 1;
  const go = (to: number): void => stepWithin(frameKey, to);

  function type(text: string): void {
    const digits = text.replace(/\D/g, '');
    setTyped(digits);
    if (digits !== '') go(Number(digits));
  }

  function onKey(event: KeyboardEvent): void {
    // The canvas would take them for moves and deletions.
    if (event.key !== 'Escape') event.stopPropagation();
    const step = KEY_STEPS[event.key];
    if (step === undefined && event.key !== 'Enter') return;
    event.preventDefault();
    setTyped(undefined);
    go(index + (step ?? 0));
  }

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: it only holds back the clicks of its controls
    <fieldset
      aria-label={`Item of ${owner}`}
      aria-busy={isFetching}
      className="nodrag nopan flex min-w-0 shrink-0 items-center gap-0.5 text-xs text-muted tabular-nums"
      onClick={keepSelection}
    >
      <FailedItem frameKey={frameKey} />
      <IconButton
        icon={ChevronLeft}
        label="Previous item"
        disabled={index === 0}
        className="size-5!"
        onClick={() => go(index - 1)}
      />
      <input
        role="spinbutton"
        inputMode="numeric"
        aria-label="Index"
        aria-valuemin={0}
        aria-valuemax={last}
        aria-valuenow={index}
        title={`The index of the item, from 0 to ${last.toLocaleString('en')}`}
        value={typed ?? index}
        className={`h-5 rounded border border-accent-line bg-surface text-center font-medium text-ink ${isFetching ? 'motion-safe:animate-pulse' : ''}`}
        style={{ width: `calc(${String(last).length}ch + 14px)` }}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => type(target.value)}
        onKeyDown={onKey}
        onBlur={() => setTyped(undefined)}
      />
      <IconButton
        icon={ChevronRight}
        label="Next item"
        disabled={index >= last}
        className="size-5!"
        onClick={() => go(index + 1)}
      />
    </fieldset>
  );
}

/** The frame would take the click, and so close the card whose values are being followed. */
function keepSelection(event: MouseEvent): void {
  event.stopPropagation();
}

function FailedItem({ frameKey }: { readonly frameKey: string }): ReactElement | null {
  const error = useShown((shown) => shown.error);
  const index = error?.item?.[error.loops?.indexOf(frameKey) ?? -1];
  if (!error || index === undefined) return null;
  return (
    <button
      type="button"
      aria-label={`Go to item ${index}, which fails`}
      title={error.message}
      className="mr-1 flex h-5 items-center gap-1 rounded bg-bad-soft px-1.5 font-medium text-bad hover:underline"
      onClick={() => goToFailure(error)}
    >
      <CircleAlert size={12} aria-hidden />
      item {index}
    </button>
  );
}
