// What a list says of a run beside its status: what started it, and why it failed or until when it waits.
import type { ReactElement } from 'react';
import type { RunSummary, StartedBy } from '#shared/api/runs.ts';
import { When } from '../../ui/When.tsx';

const STARTERS: Partial<Record<StartedBy, string>> = { webhook: 'Webhook', schedule: 'Schedule' };

export function RunNote({ run: { startedBy, wakeAt, error } }: { readonly run: RunSummary }): ReactElement {
  const starter = STARTERS[startedBy];
  return (
    <>
      {starter && <span className="mr-2 rounded bg-sunken px-1.5 py-px text-2xs text-ink-soft">{starter}</span>}
      {wakeAt !== null && (
        <>
          Waits until <When at={wakeAt} />
        </>
      )}
      {error?.card && <span className="mr-1 text-ink-soft">{error.card}</span>} {error?.message}
    </>
  );
}
