import { CircleUser, KeyRound, LockKeyhole, LogOut, MonitorSmartphone } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useMemo, useState } from 'react';
import { toast } from 'sonner';
import { messageOf } from '#shared/runtime/errors.ts';
import { signOut } from '../api/accounts.ts';
import { ApiError } from '../api/request.ts';
import { useCommands } from '../commands/commands.ts';
import { IconButton } from '../ui/Button.tsx';
import { Menu, MenuItem } from '../ui/Menu.tsx';
import type { User } from './identity.ts';
import type { Subject } from './OwnAccount.tsx';

const OwnAccount = lazy(async () => ({ default: (await import('./OwnAccount.tsx')).OwnAccount }));

export function AccountMenu({ user }: { readonly user: User }): ReactElement {
  const [subject, open] = useState<Subject>();
  const items = useMemo(
    () => [
      { title: 'Change your password', group: 'Account', menuIcon: LockKeyhole, run: () => open('password') },
      { title: 'API tokens', group: 'Account', menuIcon: KeyRound, run: () => open('tokens') },
      { title: 'Sessions', group: 'Account', menuIcon: MonitorSmartphone, run: () => open('sessions') },
      { title: 'Sign out', group: 'Account', menuIcon: LogOut, run: leave },
    ],
    [],
  );
  useCommands(items);
  return (
    <>
      <Menu trigger={<IconButton icon={CircleUser} label="Your account" title={`${user.name}, ${user.role}`} />}>
        <div className="mb-1 max-w-64 border-b border-line px-2 pt-1 pb-2">
          <p className="truncate font-semibold">{user.name}</p>
          <p className="text-xs text-muted">{user.role}</p>
        </div>
        {items.map(({ title, menuIcon, run }) => (
          <MenuItem key={title} icon={menuIcon} onSelect={run}>
            {title}
          </MenuItem>
        ))}
      </Menu>
      <Suspense>{subject && <OwnAccount user={user} subject={subject} onClose={() => open(undefined)} />}</Suspense>
    </>
  );
}

/** The page is loaded afresh, so that it holds nothing of this user's for the next. */
async function leave(): Promise<void> {
  try {
    await signOut();
  } catch (error) {
    if (!(error instanceof ApiError && error.status === 401)) return void toast.error(messageOf(error));
  }
  location.assign('/');
}
