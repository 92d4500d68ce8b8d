// The ways in: the first account, signing in, and signing in again over a page that stays as it is.
import type { ReactElement, ReactNode } from 'react';
import { setUp, signIn } from '../api/accounts.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { useTitle } from '../ui/use-title.ts';
import { AccountForm, Field, NameField, NewPasswordField } from './fields.tsx';
import { isAdmitted, refreshIdentity, useIdentity, useUser } from './identity.ts';

export function Entrance({ isSetUp }: { readonly isSetUp: boolean }): ReactElement {
  const title = isSetUp ? 'Make the first account' : 'Sign in';
  useTitle(title);
  return (
    <main className="flex h-full flex-col items-center justify-center-safe gap-6 overflow-y-auto bg-canvas p-6">
      <span className="flex items-center gap-2.5 text-xl font-bold tracking-tight text-accent">
        <img src="/icon.svg" alt="" className="size-7" />
        Flowdeck
      </span>
      <div className="box w-96 max-w-full space-y-4 p-6">
        <h1 className="text-base font-semibold">{title}</h1>
        {isSetUp && (
          <p className="text-muted">Others can reach this server, so it needs accounts. The first is an admin.</p>
        )}
        {isSetUp ? <SetUpForm needsCode /> : <SignInForm />}
      </div>
      {!isSetUp && <p className="text-xs text-muted">Forgot your password? An admin can set a new one.</p>}
    </main>
  );
}

export function SignInAgain(): ReactElement {
  const user = useUser();
  const other = user && <Button onClick={() => location.reload()}>Use another account</Button>;
  return (
    <Dialog
      title={user ? 'Your session has ended' : 'Flowdeck has accounts now'}
      description="Sign in, and go on where you were. Your changes on this page are kept."
      // There is nothing to go back to without a session.
      onClose={refreshIdentity}
    >
      <SignInForm name={user?.name} beside={other} />
    </Dialog>
  );
}

function SignInForm({ name, beside }: { readonly name?: string; readonly beside?: ReactNode }): ReactElement {
  return (
    <AccountForm
      action="Sign in"
      beside={beside}
      onSubmit={(entered) => signIn({ name: entered('name'), password: entered('password') }).then(enter)}
    >
      <NameField autoFocus={name === undefined} defaultValue={name} readOnly={name !== undefined} />
      <Field
        label="Password"
        name="password"
        type="password"
        autoComplete="current-password"
        autoFocus={name !== undefined}
      />
    </AccountForm>
  );
}

export function SetUpForm({ needsCode }: { readonly needsCode: boolean }): ReactElement {
  return (
    <AccountForm
      action="Make the account"
      onSubmit={(entered) =>
        setUp({ name: entered('name'), password: entered('password'), code: entered('code') }).then(enter)
      }
    >
      {needsCode && (
        <Field autoFocus label="Set-up code" name="code" help="The server printed it on its console when it started." />
      )}
      <NameField />
      <NewPasswordField />
    </AccountForm>
  );
}

async function enter(): Promise<void> {
  await refreshIdentity();
  const { identity, hasLapsed } = useIdentity.getState();
  if (hasLapsed || !isAdmitted(identity))
    throw new Error('The browser did not keep the session. Allow cookies for this site, and sign in again.');
}
