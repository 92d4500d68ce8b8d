import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useId, useState } from 'react';
import { navigate } from 'wouter/use-browser-location';
import type { Form, FormField } from '#shared/records/form.ts';
import { formTokenSchema } from '#shared/records/read.ts';
import { createForm } from '../../api/records.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog, DialogActions } from '../../ui/Dialog.tsx';
import { Labelled } from '../../ui/Labelled.tsx';
import { Note } from '../../ui/Note.tsx';
import { tabPath } from '../addresses.ts';
import { useRefresh } from '../queries.ts';
import { faultOfToken, tokenFrom } from '../tokens.ts';

const FIRST_FIELD: FormField = { token: 'title', name: 'Title', control: 'input' };
const FIRST_GROUP = 'main';

interface NewFormDialogProps {
  readonly forms: readonly Form[];
  readonly onClose: () => void;
}

export function NewFormDialog({ forms, onClose }: NewFormDialogProps): ReactElement {
  const groups = [...new Set(forms.map((form) => form.pbcToken))];
  const groupList = useId();
  const refresh = useRefresh();
  const [name, setName] = useState('');
  const [typedToken, setTypedToken] = useState<string>();
  const [pbcToken, setPbcToken] = useState(groups[0] ?? FIRST_GROUP);
  const token = typedToken ?? tokenFrom(name);

  async function create(): Promise<void> {
    const fault = faultOfToken(formTokenSchema, token) ?? faultOfToken(formTokenSchema, pbcToken, 'The pbcToken');
    if (fault) throw new Error(fault);
    await createForm({ pbcToken, token, name: name.trim(), fields: [FIRST_FIELD] });
    await refresh();
    navigate(tabPath({ pbcToken, token }, 'Fields'));
  }

  const { mutate, reset, error, isPending } = useMutation({ mutationFn: create });
  return (
    <Dialog
      title="New form"
      description="Flows find it by its two tokens, so those cannot be changed later."
      onClose={onClose}
    >
      <form
        className="flex flex-col gap-4"
        onChange={reset}
        onSubmit={(event) => {
          event.preventDefault();
          mutate();
        }}
      >
        <Labelled label="Name">
          <input
            aria-label="Name"
            className="text-box w-full"
            placeholder="Customer"
            maxLength={200}
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
        </Labelled>
        <Labelled label="Token" help="Its formEntityToken, in cards and walks.">
          <input
            aria-label="Token"
            className="text-box w-full font-mono"
            spellCheck={false}
            value={token}
            onChange={({ target }) => setTypedToken(target.value)}
          />
        </Labelled>
        <Labelled label="pbcToken" help="Forms with the same one can refer to each other. A new one starts a group.">
          <input
            aria-label="pbcToken"
            className="text-box w-full font-mono"
            list={groupList}
            spellCheck={false}
            value={pbcToken}
            onChange={({ target }) => setPbcToken(target.value)}
          />
          <datalist id={groupList}>
            {groups.map((group) => (
              <option key={group} value={group} />
            ))}
          </datalist>
        </Labelled>
        {error && <Note tone="error">{error.message}</Note>}
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={isPending || name.trim() === ''}>
            Create
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
