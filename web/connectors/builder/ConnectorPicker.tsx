// The connector that the builder's tests use, which can be made or changed on the spot.

import { useMutation, useQuery } from '@tanstack/react-query';
import { Pencil, Plus } from 'lucide-react';
import { type ReactElement, useId } from 'react';
import { create } from 'zustand';
import type { TypeHead } from '#shared/connectors/model.ts';
import { Only } from '../../accounts/Only.tsx';
import { getConnector } from '../../api/connectors.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Dialog, DialogActions } from '../../ui/Dialog.tsx';
import { Labelled } from '../../ui/Labelled.tsx';
import { Note } from '../../ui/Note.tsx';
import { Select } from '../../ui/Select.tsx';
import { unusedName } from '../../ui/unused-name.ts';
import { ConnectorForm } from '../connector/ConnectorForm.tsx';
import { type ConnectorStart, useConnectorDraft } from '../connector/use-connector-draft.ts';
import { CONNECTORS_QUERY } from '../queries.ts';
import type { TypeDraft } from './use-type-draft.ts';

/** The choice holds from one action to the next. */
const usePicked = create<string>(() => '');
const pick = (name: string): void => usePicked.setState(name, true);

/** `undefined` while the type has no connector. */
export function useTestConnector(type: string): string | undefined {
  const picked = usePicked();
  const own = useQuery(CONNECTORS_QUERY).data?.filter((connector) => connector.type === type);
  return (own?.find(({ name }) => name === picked) ?? own?.[0])?.name;
}

export function ConnectorPicker({ draft }: { readonly draft: TypeDraft }): ReactElement {
  const { head } = draft;
  const { data: all = [], error, isPending } = useQuery(CONNECTORS_QUERY);
  const current = useTestConnector(head.name);
  const editing = useMutation({
    // The server holds the values to the stored parameters.
    async mutationFn(name: string | undefined): Promise<ConnectorStart | undefined> {
      if (!(await draft.save())) return undefined;
      if (name !== undefined) return getConnector(name);
      const taken = all.map((each) => each.name);
      return { connector: { name: unusedName(`${head.name} test`, taken), type: head.name, parameters: {} } };
    },
  });
  const failure = error ?? editing.error;

  return (
    <Labelled label="Connector">
      {current === undefined ? (
        <div className="space-y-2">
          <Note>A test needs a connector of this type, with the address and credentials to use.</Note>
          <Only to="admin">
            <Button icon={Plus} disabled={isPending} onClick={() => editing.mutate(undefined)}>
              Create a connector
            </Button>
          </Only>
        </div>
      ) : (
        <div className="flex items-center gap-1">
          <Select label="Connector" className="min-w-0 flex-1" value={current} onChange={pick}>
            {all
              .filter(({ type }) => type === head.name)
              .map(({ name }) => (
                <option key={name} value={name}>
                  {name}
                </option>
              ))}
          </Select>
          <Only to="admin">
            <IconButton icon={Pencil} label="Edit the connector" onClick={() => editing.mutate(current)} />
            <IconButton icon={Plus} label="Create a connector" onClick={() => editing.mutate(undefined)} />
          </Only>
        </div>
      )}
      {failure && <Note tone="error">{failure.message}</Note>}
      {editing.data && <ConnectorDialog type={head} start={editing.data} onClose={editing.reset} />}
    </Labelled>
  );
}

interface ConnectorDialogProps {
  readonly type: TypeHead;
  readonly start: ConnectorStart;
  readonly onClose: () => void;
}

function ConnectorDialog({ type, start, onClose }: ConnectorDialogProps): ReactElement {
  const formId = useId();
  const draft = useConnectorDraft(type, start);
  const { mutate, error, isPending } = useMutation({
    mutationFn: draft.save,
    onSuccess(saved): void {
      if (!saved) return;
      pick(saved.connector.name);
      onClose();
    },
  });
  const connects = type.authorization ? ' Press Connect on its own page before you test.' : '';
  return (
    <Dialog
      title={draft.record ? draft.name : 'New connector'}
      description={`Flows can use it too.${connects}`}
      onClose={onClose}
    >
      <ConnectorForm id={formId} draft={draft} onSubmit={mutate} />
      {error && <Note tone="error">{error.message}</Note>}
      <DialogActions>
        <Button onClick={onClose}>Cancel</Button>
        <Button type="submit" form={formId} variant="primary" disabled={isPending}>
          {draft.record ? 'Save' : 'Create'}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
