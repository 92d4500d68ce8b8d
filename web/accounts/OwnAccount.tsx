// The dialogs of the account menu.
import { useQueryClient } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { toast } from 'sonner';
import { changePassword, createToken } from '../api/accounts.ts';
import { Button } from '../ui/Button.tsx';
import { CopyButton } from '../ui/CopyButton.tsx';
import { Dialog, DialogActions } from '../ui/Dialog.tsx';
import { CREDENTIALS_KEY, CredentialList } from './CredentialList.tsx';
import { AccountForm, type Entered, Field, NewPasswordField, RoleField, roleNamed } from './fields.tsx';
import type { User } from './identity.ts';

export type Subject = 'password' | 'tokens' | 'sessions';

interface OwnProps {
  readonly user: User;
  readonly onClose: () => void;
}

export function OwnAccount({ subject, ...props }: OwnProps & { readonly subject: Subject }): ReactElement {
  switch (subject) {
    case 'password':
      return <PasswordDialog {...props} />;
    case 'tokens':
      return <TokensDialog {...props} />;
    case 'sessions':
      return (
        <Dialog wide title="Sessions" description="The browsers that are signed in as you." onClose={props.onClose}>
          <CredentialList kind="session" />
          <DialogActions>
            <Button onClick={props.onClose}>Close</Button>
          </DialogActions>
        </Dialog>
      );
  }
}

function PasswordDialog({ user, onClose }: OwnProps): ReactElement {
  async function change(entered: Entered): Promise<void> {
    await changePassword({ current: entered('current'), password: entered('password') });
    toast.success('Your password is changed.');
    onClose();
  }
  return (
    <Dialog title="Change your password" description="Your other sessions end. Your tokens stay." onClose={onClose}>
      <AccountForm action="Change it" onSubmit={change} beside={<Button onClick={onClose}>Cancel</Button>}>
        {/* Tells a password manager which entry to change. */}
        <input hidden readOnly autoComplete="username" value={user.name} />
        <Field label="Current password" name="current" type="password" autoComplete="current-password" />
        <NewPasswordField label="New password" />
      </AccountForm>
    </Dialog>
  );
}

function TokensDialog({ user, onClose }: OwnProps): ReactElement {
  const client = useQueryClient();
  const [isAdding, setAdding] = useState(false);
  const [token, setToken] = useState<string>();

  async function create(entered: Entered): Promise<void> {
    const days = entered('days') === '' ? undefined : Number(entered('days'));
    setToken((await createToken({ label: entered('label'), role: roleNamed(entered('role')), days })).token);
    setAdding(false);
    await client.invalidateQueries({ queryKey: CREDENTIALS_KEY });
  }

  return (
    <Dialog
      wide
      title="API tokens"
      description="A program sends one as “Authorization: Bearer TOKEN”. Its role is never above yours."
      onClose={onClose}
    >
      {isAdding ? (
        <AccountForm
          action="Make the token"
          onSubmit={create}
          beside={<Button onClick={() => setAdding(false)}>Cancel</Button>}
        >
          <div className="grid grid-cols-[2fr_1fr] gap-4">
            <Field autoFocus label="What it is for" name="label" maxLength={100} />
            <Field
              label="Days until it expires"
              name="days"
              type="number"
              min={1}
              max={3650}
              required={false}
              placeholder="Never"
            />
          </div>
          <RoleField most={user.role} />
        </AccountForm>
      ) : (
        <>
          {token && (
            <Field
              autoFocus
              readOnly
              label="Your new token"
              help="Copy it now. It is not shown again."
              value={token}
              onFocus={({ target }) => target.select()}
            >
              <CopyButton what="the token" text={token} />
            </Field>
          )}
          <CredentialList kind="token" />
          <DialogActions>
            <Button onClick={onClose}>Close</Button>
            <Button icon={Plus} variant="primary" onClick={() => setAdding(true)}>
              New token
            </Button>
          </DialogActions>
        </>
      )}
    </Dialog>
  );
}
