// Who uses this page, and what the server would let them do.

import { create } from 'zustand';
import type { Identity } from '#shared/api/accounts.ts';
import type { Role } from '#shared/api/roles.ts';
import { covers } from '#shared/api/roles.ts';

interface IdentityState {
  /** What the page is drawn for. It outlasts a session that ends, so that nothing on the page is lost. */
  readonly identity: Identity | undefined;
  /** The server asks for a sign-in before it does anything more. */
  readonly hasLapsed: boolean;
}

export type User = Extract<Identity, { state: 'signed-in' }>;

export const useIdentity = create<IdentityState>(() => ({ identity: undefined, hasLapsed: false }));

/** Where the server has not said, it is left to refuse. */
function allows({ identity }: IdentityState, needed: Role): boolean {
  return identity?.state !== 'signed-in' || covers(identity.role, needed);
}

export function may(needed: Role): boolean {
  return allows(useIdentity.getState(), needed);
}

export function useMay(needed: Role): boolean {
  return useIdentity((state) => allows(state, needed));
}

/** None on a server that is open. */
export function useUser(): User | undefined {
  return useIdentity(({ identity }) => (identity?.state === 'signed-in' ? identity : undefined));
}

export function isAdmitted(identity: Identity | undefined): boolean {
  return identity?.state === 'open' || identity?.state === 'signed-in';
}

/** Never rejects. If the server does not answer, each page says so in its own way. */
export async function refreshIdentity(): Promise<void> {
  const told: Identity | undefined = await fetch('/api/session')
    .then((response) => (response.ok ? response.json() : undefined))
    .catch(() => undefined);
  useIdentity.setState(({ identity }) => {
    if (!told) return { identity: identity ?? { state: 'open' } };
    const hasLapsed = isAdmitted(identity) && !isAdmitted(told);
    return { identity: hasLapsed ? identity : told, hasLapsed };
  });
}

/** If the session has ended, the user is asked to sign in. Resolves when they have, and tells whether they had to. */
export async function signInIfLapsed(): Promise<boolean> {
  await refreshIdentity();
  if (!useIdentity.getState().hasLapsed) return false;
  return new Promise((resolve) => {
    const stop = useIdentity.subscribe(({ hasLapsed }) => {
      if (hasLapsed) return;
      stop();
      resolve(true);
    });
  });
}
