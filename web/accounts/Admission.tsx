// Shows the app to those who may see it, and the way in to everyone else.

import { lazy, type ReactElement, type ReactNode, Suspense, useEffect } from 'react';
import { Loading } from '../ui/Notice.tsx';
import { isAdmitted, refreshIdentity, useIdentity } from './identity.ts';

const loadEntrance = (): Promise<typeof import('./Entrance.tsx')> => import('./Entrance.tsx');
const Entrance = lazy(async () => ({ default: (await loadEntrance()).Entrance }));
const SignInAgain = lazy(async () => ({ default: (await loadEntrance()).SignInAgain }));

export function Admission({ children }: { readonly children: ReactNode }): ReactElement {
  const { identity, hasLapsed } = useIdentity();
  const hasAccounts = hasLapsed || identity?.state !== 'open';
  // Another tab may have signed in or out, or an admin may have changed the role.
  useEffect(() => {
    if (hasAccounts) window.addEventListener('focus', refreshIdentity);
    return () => window.removeEventListener('focus', refreshIdentity);
  }, [hasAccounts]);
  if (!identity) return <Loading what="Flowdeck" />;
  if (!isAdmitted(identity)) {
    return (
      <Suspense fallback={<Loading what="Flowdeck" />}>
        <Entrance isSetUp={identity.state === 'set-up'} />
      </Suspense>
    );
  }
  return (
    <>
      {children}
      <Suspense>{hasLapsed && <SignInAgain />}</Suspense>
    </>
  );
}
