import { useQuery } from '@tanstack/react-query';
import { LockKeyhole, Plus, SearchX } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { createAccount, listAccounts } from '../api/accounts.ts';
import { useCommand } from '../commands/commands.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { ListPage } from '../ui/ListPage.tsx';
import { matching } from '../ui/matching.ts';
import { Notice, Pending } from '../ui/Notice.tsx';
import { SearchBox } from '../ui/SearchBox.tsx';
import { AccountRow } from './AccountRow.tsx';
import { SetUpForm } from './Entrance.tsx';
import { AccountForm, type Entered, NameField, NewPasswordField, RoleField, roleNamed } from './fields.tsx';
import { type User, useUser } from './identity.ts';

const LEAD = 'Who may sign in, and what each may do.';
const NEW_ACCOUNT = { title: 'New account', group: 'Accounts' };

export function AccountsPage(): ReactElement {
  const user = useUser();
  if (user?.role === 'admin') return <Accounts user={user} />;
  return (
    <ListPage area="Accounts" lead={LEAD} tools={null}>
      {user ? (
        <div className="box">
          <Notice icon={LockKeyhole} title="Only an admin sees the accounts" />
        </div>
      ) : (
        <section className="box grid gap-x-12 gap-y-4 p-6 md:grid-cols-2">
          <div className="space-y-2">
            <h2 className="text-base font-semibold">Make the first account</h2>
            <p className="text-muted">
              There are none, so anyone on this machine may do anything, and nobody else gets in.
            </p>
            <p className="text-muted">
              The first account is an admin. From then on everyone must sign in, and programs need a token. Webhooks
              stay open.
            </p>
          </div>
          <SetUpForm needsCode={false} />
        </section>
      )}
    </ListPage>
  );
}

function Accounts({ user }: { readonly user: User }): ReactElement {
  const { data, error, refetch } = useQuery({ queryKey: ['accounts'], queryFn: listAccounts });
  const [search, setSearch] = useState('');
  const [isAdding, setAdding] = useState(false);
  const close = (): void => setAdding(false);
  useCommand(NEW_ACCOUNT, () => setAdding(true));

  async function create(entered: Entered): Promise<void> {
    await createAccount({ name: entered('name'), password: entered('password'), role: roleNamed(entered('role')) });
    await refetch();
    close();
  }

  function content(): ReactElement {
    if (error || !data) return <Pending what="the accounts" error={error} onRetry={refetch} />;
    const shown = matching(data, search, ({ name, role }) => [name, role]);
    if (shown.length === 0) return <Notice icon={SearchX} title={`No account matches "${search.trim()}"`} />;
    const admins = data.filter(({ role }) => role === 'admin');
    return (
      <ul aria-label="Accounts" className="divide-y divide-line">
        {shown.map((account) => (
          <AccountRow
            key={account.name}
            account={account}
            isOwn={account.name === user.name}
            isLastAdmin={admins.every((admin) => admin === account)}
            onChanged={refetch}
          />
        ))}
      </ul>
    );
  }

  const tools = (
    <>
      <SearchBox label="Search accounts" className="w-52" value={search} onChange={setSearch} />
      <Button icon={Plus} variant="primary" onClick={() => setAdding(true)}>
        New account
      </Button>
    </>
  );
  return (
    <ListPage area="Accounts" lead={LEAD} tools={tools}>
      <div className="box">{content()}</div>
      {isAdding && (
        <Dialog title="New account" description="Tell its owner the password. They can then change it." onClose={close}>
          <AccountForm action="Create" onSubmit={create} beside={<Button onClick={close}>Cancel</Button>}>
            <NameField autoComplete="off" />
            <NewPasswordField />
            <RoleField />
          </AccountForm>
        </Dialog>
      )}
    </ListPage>
  );
}
