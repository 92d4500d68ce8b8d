import { useMutation, useQuery } from '@tanstack/react-query';
import { Workflow } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Flow } from '#shared/flow/flow.ts';
import { counted } from '#shared/values/text.ts';
import { getFlow } from '../../api/flows.ts';
import { FLOWS_QUERY } from '../../flows/queries.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog, DialogActions } from '../../ui/Dialog.tsx';
import { LinkRow } from '../../ui/LinkRow.tsx';
import { Note } from '../../ui/Note.tsx';
import { Loading } from '../../ui/Notice.tsx';

interface TakeCardsDialogProps {
  readonly onTake: (flow: Flow) => void;
  readonly onClose: () => void;
}

export function TakeCardsDialog({ onTake, onClose }: TakeCardsDialogProps): ReactElement {
  const flows = useQuery(FLOWS_QUERY);
  const take = useMutation({
    mutationFn: async (name: string) => onTake((await getFlow(name)).flow),
    onSuccess: onClose,
  });
  const error = flows.error ?? take.error;
  return (
    <Dialog
      title="Take the cards of a flow"
      description="Draw the steps as a flow, then pick it here. A copy of its cards and header schemas replaces the action's. An HTTP request with a relative address goes through the connector."
      onClose={onClose}
    >
      {flows.isPending && <Loading what="flows" />}
      {flows.data?.length === 0 && <Note>There are no flows yet.</Note>}
      <div className="-m-1 space-y-1.5 overflow-y-auto p-1 empty:hidden">
        {flows.data?.map(({ name, bricks }) => (
          <LinkRow
            key={name}
            icon={Workflow}
            title={name}
            note={counted(bricks.length, 'card')}
            onClick={() => take.mutate(name)}
          />
        ))}
      </div>
      {error && <Note tone="error">{error.message}</Note>}
      <DialogActions>
        <Button onClick={onClose}>Cancel</Button>
      </DialogActions>
    </Dialog>
  );
}
