// On the canvas: where its values come from, what holds them up, and the switch for live values.
import { clsx } from 'clsx';
import { Pin } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { findPlaced } from '#shared/flow/open-helper.ts';
import { pinsOf } from '#shared/flow/pins.ts';
import { counted } from '#shared/values/text.ts';
import { goTo, useDesigner } from '../designer/state/designer-store.ts';
import { runUpTo } from '../runs/run-control.ts';
import { useRun } from '../runs/run-store.ts';
import { toggleLive, useLive, useLiveSwitch } from './live-store.ts';
import { useShown } from './shown.ts';
import { goToFailure } from './stepping.ts';

const PART = 'flex h-6 min-w-0 items-center gap-1.5 px-2.5';
const ACTION = `${PART} hover:bg-sunken -outline-offset-2`;

export function LiveStatus(): ReactElement | null {
  const isOn = useLiveSwitch((state) => state.isOn);
  const isHidden = useDesigner(({ flow, readOnly }) => readOnly || flow.cards.length === 0);
  if (isHidden) return null;
  return (
    <section
      aria-label="Values on the canvas"
      className="absolute inset-x-0 bottom-4.25 z-10 mx-auto flex w-fit max-w-[max(9rem,100%-24rem)] divide-x divide-line overflow-hidden rounded-full border border-line bg-surface text-xs whitespace-nowrap shadow-sm @max-[44rem]:top-2 @max-[44rem]:bottom-auto @max-[44rem]:max-w-[90%]"
    >
      <Source />
      <Pins />
      <button
        type="button"
        role="switch"
        aria-checked={isOn}
        title="Works out values as you type, from the test input, pins and earlier runs. It sends no request and writes nothing."
        className={`${ACTION} shrink-0 font-medium`}
        onClick={toggleLive}
      >
        <span className={clsx('size-2 rounded-full', isOn ? 'bg-good' : 'border border-muted')} />
        Live values
      </button>
    </section>
  );
}

function Source(): ReactElement | null {
  const hindrance = useLive((state) => state.hindrance);
  const isCut = useLive(({ latest }) => latest?.forecast.isCut ?? false);
  const hasRun = useRun(({ run }) => run !== null);
  const { isLive, error, unanswered } = useShown(
    useShallow(({ source, error, cards }) => ({
      isLive: source === 'live',
      error,
      unanswered: [...cards.values()].find(({ answer }) => answer === 'missing')?.key,
    })),
  );
  const unansweredId = useDesigner(({ flow }) => unanswered && findPlaced(flow, unanswered)?.card.id);

  if (hindrance) return <Words text={`None for now. ${hindrance}`} />;
  if (!isLive) return hasRun ? <Words text="As in the run" /> : null;
  if (error?.key !== undefined) {
    const place = error.item?.length ? ` at item ${error.item.join(', ')}` : '';
    return (
      <button type="button" title={error.message} className={`${ACTION} text-warn`} onClick={() => goToFailure(error)}>
        <span className="truncate">
          {error.card} would fail{place}
        </span>
      </button>
    );
  }
  if (error) {
    return (
      <button
        type="button"
        title={error.message}
        className={`${ACTION} text-warn`}
        onClick={() => useRun.setState({ tab: 'input' })}
      >
        <span className="truncate">{error.message}</span>
      </button>
    );
  }
  if (unanswered !== undefined && unansweredId) {
    return (
      <button type="button" className={`${ACTION} text-accent`} onClick={() => runUpTo(unanswered)}>
        <span className="truncate">Run up to {unansweredId} to see more</span>
      </button>
    );
  }
  return isCut ? <Words text="Out of time: grey values are the last run's" /> : null;
}

function Words({ text }: { readonly text: string }): ReactElement {
  return (
    <span className={`${PART} text-muted`} title={text}>
      <span className="truncate">{text}</span>
    </span>
  );
}

/** Each press goes to the next pinned card. */
function Pins(): ReactElement | null {
  const flow = useDesigner((state) => state.flow);
  const keys = useMemo(() => Object.keys(pinsOf(flow)), [flow]);
  if (keys.length === 0) return null;

  function goToNext(): void {
    const { selection } = useDesigner.getState();
    const at = selection.kind === 'card' ? keys.indexOf(selection.key) : -1;
    goTo({ key: keys[(at + 1) % keys.length] ?? '' });
  }

  return (
    <button type="button" title="Go to a pinned card" className={`${ACTION} shrink-0 text-accent`} onClick={goToNext}>
      <Pin size={12} aria-hidden />
      {counted(keys.length, 'pin')}
    </button>
  );
}
