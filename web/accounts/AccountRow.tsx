import { useMutation } from '@tanstack/react-query';
import { Ellipsis, KeyRound, LockKeyhole, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { toast } from 'sonner';
import type { Account } from '#shared/api/accounts.ts';
import type { Role } from '#shared/api/roles.ts';
import { ROLES } from '#shared/api/roles.ts';
import { changeAccount, deleteAccount } from '../api/accounts.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { ConfirmDialog } from '../ui/ConfirmDialog.tsx';
import { Dialog, DialogActions } from '../ui/Dialog.tsx';
import { ListRow } from '../ui/ListPage.tsx';
import { Menu, MenuItem } from '../ui/Menu.tsx';
import { Select } from '../ui/Select.tsx';
import { When } from '../ui/When.tsx';
import { CredentialList } from './CredentialList.tsx';
import { AccountForm, type Entered, NewPasswordField, ROLE_HELP, roleNamed } from './fields.tsx';
import { refreshIdentity } from './identity.ts';

interface AccountRowProps {
  readonly account: Account;
  readonly isOwn: boolean;
  readonly isLastAdmin: boolean;
  readonly onChanged: () => Promise<unknown>;
}

export function AccountRow({ account, isOwn, isLastAdmin, onChanged }: AccountRowProps): ReactElement {
  const { name, role, signedInAt } = account;
  const [dialog, setDialog] = useState<'password' | 'credentials' | 'delete'>();
  const close = (): void => setDialog(undefined);
  const roleChange = useMutation({
    mutationFn: (to: Role) => changeAccount(name, { role: to }),
    onError: ({ message }) => toast.error(message),
    onSuccess: () => (isOwn ? refreshIdentity() : onChanged()),
  });

  async function setPassword(entered: Entered): Promise<void> {
    await changeAccount(name, { password: entered('password') });
    toast.success(`"${name}" has a new password.`);
    close();
  }

  async function remove(): Promise<void> {
    await deleteAccount(name);
    if (isOwn) location.assign('/');
    else await onChanged();
  }

  return (
    <ListRow name={name}>
      <div className="min-w-0 flex-1 space-y-0.5">
        <p className="truncate text-[14px] font-semibold">
          {name}
          {isOwn && <span className="font-normal text-muted"> (you)</span>}
        </p>
        <p className="text-xs text-muted">
          {signedInAt === null ? (
            'Has not signed in yet'
          ) : (
            <>
              Last signed in: <When at={signedInAt} />
            </>
          )}
        </p>
      </div>
      <span className="text-xs text-muted max-md:hidden">
        {isLastAdmin ? 'The only admin cannot be demoted.' : ROLE_HELP[role]}
      </span>
      <Select
        label={`Role of ${name}`}
        className="w-28"
        disabled={isLastAdmin}
        value={roleChange.isPending ? roleChange.variables : role}
        onChange={(picked) => roleChange.mutate(roleNamed(picked))}
      >
        {ROLES.map((each) => (
          <option key={each}>{each}</option>
        ))}
      </Select>
      <Menu trigger={<IconButton icon={Ellipsis} label={`Actions for ${name}`} />}>
        <MenuItem icon={LockKeyhole} onSelect={() => setDialog('password')}>
          Set a password
        </MenuItem>
        <MenuItem icon={KeyRound} onSelect={() => setDialog('credentials')}>
          Sessions and tokens
        </MenuItem>
        <MenuItem icon={Trash2} danger disabled={isLastAdmin} onSelect={() => setDialog('delete')}>
          Delete
        </MenuItem>
      </Menu>
      {dialog === 'password' && (
        <Dialog title={`Set a password for "${name}"`} description="Its sessions end. Its tokens stay." onClose={close}>
          <AccountForm action="Set it" onSubmit={setPassword} beside={<Button onClick={close}>Cancel</Button>}>
            <NewPasswordField label="New password" />
          </AccountForm>
        </Dialog>
      )}
      {dialog === 'credentials' && (
        <Dialog
          wide
          title={`Sessions and tokens of "${name}"`}
          description="What you end here stops working at once."
          onClose={close}
        >
          <CredentialList kind="session" account={name} />
          <CredentialList kind="token" account={name} />
          <DialogActions>
            <Button onClick={close}>Close</Button>
          </DialogActions>
        </Dialog>
      )}
      {dialog === 'delete' && (
        <ConfirmDialog
          title={`Delete "${name}"?`}
          description="Its sessions and tokens end at once. Flows and runs stay."
          action="Delete"
          onConfirm={remove}
          onClose={close}
        />
      )}
    </ListRow>
  );
}
