// Two versions of a flow cannot both be its draft: shows what differs, and lets the user choose.

import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { toast } from 'sonner';
import { navigate } from 'wouter/use-browser-location';
import type { FlowRecord } from '#shared/api/flows.ts';
import { emptyFlow } from '#shared/flow/flow.ts';
import { findFlow, flowPath, keepDiscarded, listFlows } from '../../api/flows.ts';
import { createCopy } from '../../flows/flow-actions.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog, DialogActions } from '../../ui/Dialog.tsx';
import { Note } from '../../ui/Note.tsx';
import { Pending } from '../../ui/Notice.tsx';
import { unusedName } from '../../ui/unused-name.ts';
import { ChangeTable } from './ChangeTable.tsx';
import { changesBetween, changesOfInput } from './changes.ts';

type Parts = Pick<FlowRecord, 'flow' | 'testInput'>;

/** What is saved is `null` where the flow has been deleted or renamed. */
interface ChoiceDialogProps {
  readonly name: string;
  readonly title: string;
  readonly describe: (saved: FlowRecord | null) => ReactNode;
  /** A part that is left out is as it is saved. */
  readonly mine: Partial<Parts>;
  readonly onKeepMine: (saved: FlowRecord | null, mine: Parts) => Promise<void>;
  /** Called once mine is safe, as a copy or among the versions. */
  readonly onTakeSaved: (saved: FlowRecord | null) => Promise<void> | void;
  readonly onClose: () => void;
}

/** Leaves room for the words that a copy's name ends in. */
const LONGEST_STEM = 180;

export function ChoiceDialog(props: ChoiceDialogProps): ReactElement {
  const { name, title, describe, onClose } = props;
  const query = useQuery({ queryKey: ['saved flow', name], queryFn: () => findFlow(name), gcTime: 0 });
  const { data: saved, error, refetch } = query;
  return (
    <Dialog wide title={title} description={saved !== undefined && describe(saved)} onClose={onClose}>
      {saved === undefined ? (
        <Pending what="the saved flow" error={error} onRetry={refetch} />
      ) : (
        <Choices {...props} saved={saved} />
      )}
    </Dialog>
  );
}

function Choices(props: ChoiceDialogProps & { readonly saved: FlowRecord | null }): ReactElement {
  const { name, saved, onKeepMine, onTakeSaved, onClose } = props;
  const theirs: Parts = saved ?? { flow: emptyFlow(name), testInput: { kind: 'text', text: '' } };
  const mine = { flow: props.mine.flow ?? theirs.flow, testInput: props.mine.testInput ?? theirs.testInput };
  const changes = [...changesBetween(mine.flow, theirs.flow), ...changesOfInput(mine.testInput, theirs.testInput)];
  const { mutate, error, isPending } = useMutation({
    mutationFn: (choice: () => Promise<void>) => choice(),
    onSuccess: onClose,
  });

  async function discardMine(): Promise<void> {
    if (saved && props.mine.flow) await keepDiscarded(mine.flow);
    await onTakeSaved(saved);
  }

  async function copyMine(): Promise<void> {
    const taken = (await listFlows()).map((flow) => flow.name);
    const copy = unusedName(`${[...name].slice(0, LONGEST_STEM).join('')} (my copy)`, taken);
    await createCopy(mine, copy);
    await onTakeSaved(saved);
    toast.success(`Your version is saved as "${copy}".`, {
      action: { label: 'Open it', onClick: () => navigate(flowPath(copy)) },
    });
  }

  return (
    <>
      <ChangeTable left="Mine" right="Saved" changes={changes} />
      {saved && <p className="text-muted">The flow that you do not choose is kept under Versions.</p>}
      {error && <Note tone="error">{error.message}</Note>}
      <DialogActions>
        <Button variant="quiet" className="mr-auto" onClick={onClose}>
          Decide later
        </Button>
        <Button disabled={isPending} onClick={() => mutate(discardMine)}>
          {saved ? 'Take the saved one' : 'Discard mine'}
        </Button>
        <Button disabled={isPending} onClick={() => mutate(copyMine)}>
          Keep mine as a copy
        </Button>
        <Button variant="primary" disabled={isPending} onClick={() => mutate(() => onKeepMine(saved, mine))}>
          Keep mine
        </Button>
      </DialogActions>
    </>
  );
}
