// Offers the edits that a closed tab had not saved.
import { useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import type { FlowRecord } from '#shared/api/flows.ts';
import { findLeftovers, LEFTOVERS_QUERY, type Leftover } from '../../flows/leftovers.ts';
import { unstash } from '../../flows/stash.ts';
import { Banner } from '../../ui/Banner.tsx';
import { Button } from '../../ui/Button.tsx';
import { When } from '../../ui/When.tsx';
import { isSameRevision } from '../state/autosave.ts';
import { ChoiceDialog } from './ChoiceDialog.tsx';

interface RecoveryProps {
  readonly name: string;
  /** Rejects unless the edits are then in safe hands. */
  readonly onRecover: (edits: Pick<FlowRecord, 'flow' | 'testInput'>) => Promise<void>;
}

export function Recovery({ name, onRecover }: RecoveryProps): ReactElement | null {
  const { data: [leftover] = [], refetch } = useQuery({
    queryKey: [...LEFTOVERS_QUERY, name],
    queryFn: () => findLeftovers(name),
    gcTime: 0,
  });
  const [putOff, setPutOff] = useState<string>();
  if (!leftover) return null;

  const forget = async (): Promise<void> => {
    await unstash(leftover.key);
    await refetch();
  };

  return (
    <>
      <Banner
        tone="warn"
        actions={
          <Button small onClick={() => setPutOff(undefined)}>
            Compare and choose
          </Button>
        }
      >
        This browser has changes to this flow that were not saved (<When at={leftover.at} />
        ).
      </Banner>
      {putOff !== leftover.key && (
        <ChoiceDialog
          key={leftover.key}
          name={name}
          title="Recover your unsaved changes?"
          describe={(saved) => `A tab was closed before they were saved. ${whatHappenedSince(leftover, saved)}`}
          mine={leftover}
          onKeepMine={(_saved, mine) => onRecover(mine).then(forget)}
          onTakeSaved={forget}
          onClose={() => setPutOff(leftover.key)}
        />
      )}
    </>
  );
}

function whatHappenedSince(leftover: Leftover, saved: FlowRecord | null): string {
  if (!saved) return 'The flow has since been deleted or renamed. Keeping yours brings it back under this name.';
  return isSameRevision(leftover, saved)
    ? 'Nobody has changed the flow since.'
    : 'The saved flow has been changed since, too.';
}
